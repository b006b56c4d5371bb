package io.dslogins.internal.http;

import java.io.IOException;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.io.ConnectionEndpoint;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** HttpClient's pool, with our connections and limits on how long connecting may be silent. */
final class ConnectionPool extends PoolingHttpClientConnectionManager {
  private static final long LONGEST_SILENCE_MILLIS = 10_000;

  ConnectionPool(HttpSettings settings) {
    super(
        new DefaultHttpClientConnectionOperator(
            // A channel can be tested without waiting, but it cannot go through a SOCKS proxy.
            socks -> socks == null ? SocketChannel.open().socket() : new Socket(socks),
            null,
            settings.dns(),
            scheme -> scheme.equals("https") ? tls(settings.sslContext()) : null),
        PoolConcurrencyPolicy.STRICT,
        PoolReusePolicy.LIFO,
        null,
        socket -> new UnloggedConnection());
    // Calls queue before they get here, as this pool can lose a lease that is cancelled late.
    setMaxTotal(Integer.MAX_VALUE);
    setDefaultMaxPerRoute(Integer.MAX_VALUE);
    setSocketConfigResolver(
        route ->
            SocketConfig.custom()
                .setSoTimeout(Timeout.DISABLED)
                .setSocksProxyAddress(settings.socksFor(route))
                .build());
    setDefaultConnectionConfig(
        ConnectionConfig.custom()
            .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
            // A connection is replaced at this age, so that a change in DNS is seen.
            .setTimeToLive(TimeValue.of(settings.longestIdle().multipliedBy(10)))
            .build());
  }

  /** HttpClient's own limit on a handshake does not apply inside a proxy's tunnel. */
  private static TlsSocketStrategy tls(@Nullable SSLContext given) {
    var usual =
        new DefaultClientTlsStrategy(given == null ? SSLContexts.createSystemDefault() : given);
    return (socket, host, port, attachment, context) -> {
      socket.setSoTimeout(shareOfTimeLeft(context, 2));
      SSLSocket secured = usual.upgrade(socket, host, port, attachment, context);
      socket.setSoTimeout(0);
      return secured;
    };
  }

  /**
   * Leaves time for the host's next address. A call on a new connection needs three round trips, so
   * an address that is silent for a third of the time could not have served it.
   */
  @Override
  public void connect(ConnectionEndpoint endpoint, TimeValue unused, HttpContext context)
      throws IOException {
    super.connect(endpoint, Timeout.ofMilliseconds(shareOfTimeLeft(context, 3)), context);
  }

  private static int shareOfTimeLeft(HttpContext context, int parts) {
    long share = Transfer.of(context).timeLeft.toMillis() / parts;
    return (int) Math.max(1, Math.min(share, LONGEST_SILENCE_MILLIS));
  }

  /**
   * HttpClient calls this when one request meets an {@code Error}, and every later one would fail.
   */
  @Override
  public void close(CloseMode mode) {}

  void shutDown() {
    super.close(CloseMode.IMMEDIATE);
  }

  /** HttpClient throws if the pool shuts down while a connection is on its way back to it. */
  @Override
  public void release(ConnectionEndpoint endpoint, Object state, TimeValue keepAlive) {
    try {
      super.release(endpoint, state, keepAlive);
    } catch (IllegalStateException e) {
      if (!isClosed()) {
        throw e;
      }
    }
  }
}
