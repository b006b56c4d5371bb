package io.dslogins.internal.http;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.util.ByteArrayBuffer;
import org.jspecify.annotations.Nullable;

/** A reply's body as far as it could be read, and why the reading ended. */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes, and a copy would be waste.
public record ResponseBody(byte[] bytes, End end, @Nullable Exception failure) {
  /** Why the reading ended. */
  public enum End {
    WHOLE,
    BROKEN,
    TOO_LARGE,
    UNDECODABLE
  }

  private static final int CHUNK = 8192;
  private static final int MOST_RESERVED = 1 << 20;
  private static final Pattern COMPRESSION =
      Pattern.compile("(x-)?(gzip|compress)|deflate|br|zstd|dcb|dcz|bzip2|xz");

  static ResponseBody failed(End end, @Nullable Exception failure) {
    return new ResponseBody(new byte[0], end, failure);
  }

  /** Reads to the end before it decodes, because only then does HttpClient keep the connection. */
  static ResponseBody of(ClassicHttpResponse reply, int limit) throws IOException {
    HttpEntity entity = reply.getEntity();
    if (entity == null) {
      return failed(End.WHOLE, null);
    }
    List<String> codings = codingsOf(reply);
    // Compression can make a body a little longer.
    long slack = codings.isEmpty() ? 0 : limit / 100L + 1024;
    ResponseBody body = read(entity.getContent(), entity.getContentLength(), limit + slack);
    for (String coding : codings) {
      body = body.decoded(coding, limit);
    }
    return body;
  }

  /** Returns the compressions, outermost first. Some servers name a charset or "none" here too. */
  private static List<String> codingsOf(ClassicHttpResponse reply) {
    List<String> codings = new ArrayList<>();
    for (Header header : reply.getHeaders("Content-Encoding")) {
      Stream.of(header.getValue().toLowerCase(Locale.ROOT).split(","))
          .map(String::strip)
          .filter(COMPRESSION.asMatchPredicate())
          .forEach(coding -> codings.add(0, coding));
    }
    return codings;
  }

  /** Decodes as much as came. If that is not all, the first reason stands. */
  private ResponseBody decoded(String coding, int limit) {
    ResponseBody plain = bytes.length == 0 ? this : unpack(coding, limit);
    return end == End.WHOLE ? plain : new ResponseBody(plain.bytes, end, failure);
  }

  private ResponseBody unpack(String coding, int limit) {
    boolean isGzip = coding.endsWith("gzip");
    if (!isGzip && !coding.equals("deflate")) {
      return failed(End.UNDECODABLE, null);
    }
    InputStream packed = new ByteArrayInputStream(bytes);
    try (InputStream in =
        isGzip ? new GZIPInputStream(packed, CHUNK) : new DeflateInputStream(packed)) {
      // Gzip ends with the size of what it holds.
      int size = isGzip ? ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getInt(bytes.length - 4) : 0;
      return read(in, size, limit);
    } catch (IOException e) {
      return failed(endAfter(e), e);
    }
  }

  /** A body of the size that was stated is never copied. A wrong size costs only some memory. */
  private static ResponseBody read(InputStream in, long statedSize, long limit) {
    var body = new ByteArrayBuffer((int) Math.max(0, Math.min(statedSize, MOST_RESERVED)));
    byte[] chunk = new byte[CHUNK];
    try {
      int count;
      while (body.length() <= limit && (count = in.read(chunk)) >= 0) {
        body.append(chunk, 0, count);
      }
    } catch (IOException e) {
      return new ResponseBody(body.toByteArray(), endAfter(e), e);
    }
    byte[] bytes = body.isFull() ? body.array() : body.toByteArray();
    return new ResponseBody(bytes, bytes.length > limit ? End.TOO_LARGE : End.WHOLE, null);
  }

  private static End endAfter(IOException failure) {
    return failure instanceof ZipException ? End.UNDECODABLE : End.BROKEN;
  }
}
