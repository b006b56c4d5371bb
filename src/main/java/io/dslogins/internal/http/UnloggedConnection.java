package io.dslogins.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.apache.hc.client5.http.io.ManagedHttpClientConnection;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.SocketHolder;
import org.apache.hc.core5.http.io.SessionInputBuffer;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Stands in for HttpClient's own connection, which writes the key to its debug logs. */
final class UnloggedConnection extends DefaultBHttpClientConnection
    implements ManagedHttpClientConnection {
  private static final Http1Config LIMITS =
      Http1Config.custom().setMaxLineLength(64 * 1024).setMaxHeaderCount(256).build();

  /** HttpClient shows its read buffer only when it opens a body, so this is null until then. */
  private volatile @Nullable SessionInputBuffer readBuffer;

  UnloggedConnection() {
    super(LIMITS);
  }

  /** Unread bytes also make a connection stale. They may be a 408 that was sent before closing. */
  @Override
  public boolean isStale() throws IOException {
    SocketHolder holder = getSocketHolder();
    if (holder == null || holdsUnreadBytes(holder)) {
      return true;
    }
    SocketChannel channel = holder.getSocket().getChannel();
    if (channel == null) {
      // A socket through SOCKS has no channel, and HttpClient's test takes a millisecond.
      return super.isStale();
    }
    channel.configureBlocking(false);
    int read = channel.read(ByteBuffer.allocate(1));
    channel.configureBlocking(true);
    return read != 0;
  }

  /** Bytes that came with the last reply have left the socket, for TLS's buffer or HttpClient's. */
  private boolean holdsUnreadBytes(SocketHolder holder) throws IOException {
    SessionInputBuffer buffer = readBuffer;
    return holder.getInputStream().available() > 0
        || (buffer == null ? isDataAvailable(Timeout.ONE_MILLISECOND) : buffer.length() > 0);
  }

  @Override
  protected InputStream createContentInputStream(
      long length, SessionInputBuffer buffer, InputStream in) {
    readBuffer = buffer;
    return super.createContentInputStream(length, buffer, in);
  }

  @Override
  public void close() {
    close(CloseMode.IMMEDIATE);
  }

  /** Every close is immediate, because a graceful one on TLS 1.2 waits for the peer's answer. */
  @Override
  public void close(CloseMode mode) {

    super.close(CloseMode.IMMEDIATE);
  }

  @Override
  public @Nullable Socket getSocket() {
    SocketHolder holder = getSocketHolder();
    return holder == null ? null : holder.getSocket();
  }

  @Override
  public void passivate() {}

  @Override
  public void activate() {}
}
