package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import feign.Response;
import feign.Util;
import io.dslogins.internal.json.Json;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hc.core5.http.ContentType;
import org.jspecify.annotations.Nullable;

/** A reply in memory. Only a reply that has failed is ever turned into text or a tree. */
public final class Reply {
  private final Response response;
  private @Nullable JsonNode tree;

  /** A Feign hook may have put in a body that can be read only once, which is copied then. */
  public Reply(Response response) {
    Response.Body body = response.body();
    this.response =
        body != null && body.isRepeatable()
            ? response
            : response.toBuilder().body(bytesOf(body)).build();
  }

  public Response response() {
    return response;
  }

  int status() {
    return response.status();
  }

  public @Nullable String header(String name) {
    return response.headers().getOrDefault(name, List.of()).stream().findFirst().orElse(null);
  }

  /** Returns an unmodifiable copy whose names ignore case. */
  public Map<String, List<String>> headers() {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response.headers().forEach((name, values) -> copy.put(name, List.copyOf(values)));
    return Collections.unmodifiableMap(copy);
  }

  /** The reader refuses bytes that are not in the charset, where {@link #text} replaces them. */
  Reader reader() throws IOException {
    return new InputStreamReader(response.body().asInputStream(), charset().newDecoder());
  }

  public String text() {
    return new String(bytesOf(response.body()), charset());
  }

  /** Returns the first JSON value, or a missing node if there is none. */
  JsonNode tree() {
    try {
      tree = tree == null ? Json.MAPPER.readTree(text()) : tree;
    } catch (IOException | NumberFormatException notJson) {
      tree = MissingNode.getInstance();
    }
    return tree;
  }

  private Charset charset() {
    return ContentType.getCharset(ContentType.parseLenient(header("Content-Type")), UTF_8);
  }

  private static byte[] bytesOf(Response.@Nullable Body body) {
    try {
      return body == null ? new byte[0] : Util.toByteArray(body.asInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
