package io.dslogins.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import javax.net.ssl.SSLSocket;
import org.apache.hc.client5.http.io.ManagedHttpClientConnection;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.SocketHolder;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;

/** Stands in for HttpClient's own connection, which writes the key to its debug logs. */
final class Connection extends DefaultBHttpClientConnection implements ManagedHttpClientConnection {
  private static final Http1Config LIMITS =
      Http1Config.custom().setMaxLineLength(64 * 1024).setMaxHeaderCount(256).build();

  /** The test for a closed connection takes 1 ms, so only a read right after another skips it. */
  private static final long TRUSTED_IDLE_NANOS = 5_000_000;

  private volatile boolean aborted;
  private volatile long idleSince;

  Connection() {
    super(LIMITS);
  }

  @Override
  public boolean isStale() throws IOException {
    Call call = Call.current();
    Socket socket = getSocket();
    if (socket == null) {
      return true;
    }
    if (!call.operation.isWrite
        && call.attempts == 1
        && System.nanoTime() - idleSince < TRUSTED_IDLE_NANOS) {
      return false;
    }
    socket.setSoTimeout(1);
    try {
      // A byte is as bad as the end: it is a parting 408, not the answer to our next request.
      socket.getInputStream().read();
      return true;
    } catch (SocketTimeoutException open) {
      socket.setSoTimeout(0);
      return false;
    }
  }

  @Override
  public void bind(Socket socket) throws IOException {
    super.bind(socket);
    refuseIfAborted();
  }

  @Override
  public void bind(SSLSocket tls, Socket socket) throws IOException {
    super.bind(tls, socket);
    refuseIfAborted();
  }

  // After an abort, HttpClient would go on to the host's next address.
  private void refuseIfAborted() throws IOException {
    if (aborted) {
      close(CloseMode.IMMEDIATE);
      throw new InterruptedIOException("The request was aborted");
    }
  }

  @Override
  public void close(CloseMode mode) {
    aborted = true;
    super.close(mode);
  }

  @Override
  public @Nullable Socket getSocket() {
    SocketHolder holder = getSocketHolder();
    return holder == null ? null : holder.getSocket();
  }

  @Override
  public void passivate() {
    idleSince = System.nanoTime();
  }

  @Override
  public void activate() {}
}
