package io.dslogins.internal;

import feign.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/**
 * A reply's body in a borrowed buffer. A new one for each page would double what a page allocates.
 */
final class Body implements Response.Body {
  private static final int FIRST_SIZE = 8 * 1024;
  private static final int LARGEST_KEPT = 256 * 1024;

  private final Queue<byte[]> spare;
  private boolean closed;
  byte[] bytes;
  int size;

  Body(Queue<byte[]> spare) {
    this.spare = spare;
    byte[] borrowed = spare.poll();
    bytes = borrowed == null ? new byte[FIRST_SIZE] : borrowed;
  }

  /** Returns the response's body, copied if a user's Feign logger has put its own in our place. */
  static Body of(Response response) {
    if (response.body() instanceof Body ours) {
      return ours;
    }
    Body copy = new Body(new ArrayDeque<>());
    try (InputStream in =
        response.body() == null ? InputStream.nullInputStream() : response.body().asInputStream()) {
      copy.replace(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  /** Reads up to the limit, and returns whether that was all. */
  boolean fill(InputStream in, int limit) throws IOException {
    while (size < limit) {
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size, limit));
      }
      int read = in.read(bytes, size, Math.min(bytes.length, limit) - size);
      if (read < 0) {
        return true;
      }
      size += read;
    }
    return in.read() < 0;
  }

  void replace(byte[] content) {
    if (content.length > bytes.length) {
      bytes = new byte[content.length];
    }
    System.arraycopy(content, 0, bytes, 0, content.length);
    size = content.length;
  }

  @Override
  public Integer length() {
    return size;
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }

  /** A copy, because a user's Feign hook may read on after the buffer has gone back. */
  @Override
  public InputStream asInputStream() throws IOException {
    if (closed) {
      throw new IOException("The body is closed");
    }
    return new ByteArrayInputStream(Arrays.copyOf(bytes, size));
  }

  @Override
  public Reader asReader(Charset charset) throws IOException {
    return new InputStreamReader(asInputStream(), charset);
  }

  @Override
  public void close() {
    if (!closed && bytes.length <= LARGEST_KEPT) {
      spare.offer(bytes);
    }
    closed = true;
  }
}
