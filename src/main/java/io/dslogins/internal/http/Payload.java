package io.dslogins.internal.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.jspecify.annotations.Nullable;

/** A reply's body as far as it could be read, and why the reading ended. */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes, and a copy would be waste.
public record Payload(byte[] bytes, End end, @Nullable Exception failure) {
  /** Why the reading ended. */
  public enum End {
    WHOLE,
    /** The connection closed, and nothing says whether the body was whole by then. */
    CLOSED,
    BROKEN,
    TOO_LARGE,
    UNDECODABLE
  }

  private static final int LARGEST_GUESS = 1 << 20;
  private static final Pattern COMPRESSION =
      Pattern.compile("(x-)?(gzip|compress)|deflate|br|zstd|dcb|dcz|bzip2|xz");

  static Payload failed(End end, @Nullable Exception failure) {
    return new Payload(new byte[0], end, failure);
  }

  /** Reads to the end before it decodes, because only then does HttpClient keep the connection. */
  static Payload of(ClassicHttpResponse reply, int limit) throws IOException {
    HttpEntity entity = reply.getEntity();
    if (entity == null) {
      return failed(End.WHOLE, null);
    }
    // Some servers name a charset or "none" here, which is no compression.
    List<String> codings = new ArrayList<>(1);
    for (Header header : reply.getHeaders("Content-Encoding")) {
      Stream.of(header.getValue().toLowerCase(Locale.ROOT).split(","))
          .map(String::strip)
          .filter(COMPRESSION.asMatchPredicate())
          .forEach(codings::add);
    }
    // Compression can make a short body longer.
    Payload body =
        read(
            entity.getContent(),
            entity.getContentLength(),
            codings.isEmpty() ? limit : limit + limit / 100 + 1024);
    for (int i = codings.size() - 1; i >= 0 && body.bytes.length > 0; i--) {
      Payload plain = body.decode(codings.get(i), limit);
      body = body.end == End.WHOLE ? plain : new Payload(plain.bytes, body.end, body.failure);
    }
    boolean unframed = entity.getContentLength() < 0 && !entity.isChunked() && codings.isEmpty();
    return unframed && body.end == End.WHOLE ? new Payload(body.bytes, End.CLOSED, null) : body;
  }

  private Payload decode(String coding, int limit) {
    InputStream packed = new ByteArrayInputStream(bytes);
    // Some servers send deflate without the header that the standard asks for.
    Inflater inflater = coding.equals("deflate") ? new Inflater((bytes[0] & 0x0F) != 8) : null;
    if (inflater == null && !coding.endsWith("gzip")) {
      return failed(End.UNDECODABLE, null);
    }
    try (InputStream in =
        inflater == null
            ? new GZIPInputStream(packed, Math.min(bytes.length, 4096))
            : new InflaterInputStream(packed, inflater)) {
      // Gzip ends with the size of what it holds.
      return read(
          in,
          inflater == null
              ? ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 4)
              : -1,
          limit);
    } catch (IOException e) {
      return failed(e instanceof ZipException ? End.UNDECODABLE : End.BROKEN, e);
    } finally {
      Optional.ofNullable(inflater).ifPresent(Inflater::end);
    }
  }

  private static Payload read(InputStream in, long likelySize, int limit) {
    byte[] bytes =
        new byte
            [(int) Math.min(likelySize > 0 ? likelySize : 4096, Math.min(limit, LARGEST_GUESS))];
    int size = 0;
    try {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (size == limit) {
          return new Payload(bytes, End.TOO_LARGE, null);
        } else if (size == bytes.length) {
          bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size, limit));
        }
        bytes[size++] = (byte) next;
        size += Math.max(0, in.read(bytes, size, bytes.length - size));
      }
      return new Payload(
          size == bytes.length ? bytes : Arrays.copyOf(bytes, size), End.WHOLE, null);
    } catch (IOException e) {
      return new Payload(
          Arrays.copyOf(bytes, size), e instanceof ZipException ? End.UNDECODABLE : End.BROKEN, e);
    }
  }
}
