package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import feign.FeignException;
import feign.Response;
import feign.codec.Decoder;
import feign.codec.ErrorDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Feign's decoder, which reads the usual reply in one pass. Any other reply goes back to its call
 * as {@link Unusual}, because only the call knows which token to keep out of a message.
 */
public final class ReplyDecoder implements Decoder, ErrorDecoder {
  /** Carries a reply through Feign. It never reaches a caller. */
  public static final class Unusual extends FeignException {
    private static final long serialVersionUID = 1L;

    public final transient Reply reply;
    public final transient Type type;

    private Unusual(Response response, Type type) {
      super(response.status(), "The reply is an error, or needs a closer reading.");
      this.type = type;
      try (InputStream in = open(response)) {
        reply = Reply.of(response.status(), response.headers(), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public Exception decode(String methodKey, Response response) {
    return new Unusual(response, void.class);
  }

  @Override
  public @Nullable Object decode(Response response, Type type) {
    ModelShape shape = type instanceof Class<?> raw ? ModelShape.of(raw) : null;
    if (shape != null
        && !shape.properties.isEmpty()
        && response.status() != 204
        && Reply.charsetOf(response.headers()).equals(UTF_8)) {
      try (JsonParser parser = JsonReader.FACTORY.createParser(open(response))) {
        Object model =
            parser.nextToken() == null
                ? null
                : new JsonReader(parser).read(type, JsonReader.Place.ROOT);
        if (model != null && parser.nextToken() == null) {
          return model;
        }
      } catch (IOException e) {
        // The second reading names the fault.
      }
    }
    throw new Unusual(response, type);
  }

  private static InputStream open(Response response) throws IOException {
    return response.body() == null
        ? InputStream.nullInputStream()
        : response.body().asInputStream();
  }
}
