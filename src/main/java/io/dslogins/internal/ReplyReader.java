package io.dslogins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.message.BasicHeader;

/** Reads a reply into memory, within the size limits and with the key taken out of errors. */
final class ReplyReader {
  private final Queue<byte[]> spareBuffers = new ArrayBlockingQueue<>(8);
  private final int maxBodyBytes;

  ReplyReader(int maxBodyBytes) {
    this.maxBodyBytes = maxBodyBytes;
  }

  /** Sees the reply before HttpClient's upper layers, which log some headers and undo gzip. */
  static void onArrival(Call call, ClassicHttpResponse reply) {
    call.unframed =
        Stream.of("Content-Length", "Transfer-Encoding", "Content-Encoding")
            .noneMatch(reply::containsHeader);
    Header[] headers = reply.getHeaders();
    for (int i = 0; i < headers.length; i++) {
      headers[i] =
          new BasicHeader(
              call.redactor.redact(headers[i].getName()),
              call.redactor.redact(headers[i].getValue()));
    }
    reply.setHeaders(headers);
  }

  static Map<String, Collection<String>> headers(ClassicHttpResponse reply) {
    Map<String, Collection<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Header header : reply.getHeaders()) {
      headers.computeIfAbsent(header.getName(), name -> new ArrayList<>(1)).add(header.getValue());
    }
    return headers;
  }

  Body body(Call call, ClassicHttpResponse reply) throws IOException {
    HttpEntity entity = reply.getEntity();
    Body body = new Body(spareBuffers);
    if (entity == null) {
      return body;
    }
    if (reply.getCode() >= 300) {
      readError(call, entity, body);
      return body;
    }
    try {
      if (entity.getContentLength() > maxBodyBytes
          || !body.fill(entity.getContent(), maxBodyBytes)) {
        throw ReplyDecoder.malformed(call, "the body is larger than maxBodyBytes, " + maxBodyBytes);
      }
    } catch (ZipException e) {
      throw ReplyDecoder.malformed(call, "the body is not the gzip that it claims to be");
    }
    return body;
  }

  /** The status is the news, so it stands even if the body is too long or breaks off. */
  private static void readError(Call call, HttpEntity entity, Body body) throws IOException {
    boolean whole = false;
    try {
      whole = body.fill(entity.getContent(), ErrorMapper.MOST_KEPT);
    } catch (IOException e) {
      if (call.mustStop()) {
        throw e;
      }
      call.cutShort = true;
    }
    body.replace(ErrorMapper.keptText(call, body.bytes, body.size, whole).getBytes(UTF_8));
  }
}
