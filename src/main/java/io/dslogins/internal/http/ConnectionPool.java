package io.dslogins.internal.http;

import static io.dslogins.internal.http.Connector.LONGEST_SILENCE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.internal.task.DaemonThread;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.io.ConnectionEndpoint;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** HttpClient's pool, extended so that a call can be aborted while it connects. */
final class ConnectionPool extends PoolingHttpClientConnectionManager {

  ConnectionPool(HttpSettings settings, DnsResolver dns) {
    super(
        new Connector(settings, dns),
        PoolConcurrencyPolicy.STRICT,
        PoolReusePolicy.LIFO,
        null,
        socket -> new UnloggedConnection(settings.clock()));
    setMaxTotal(settings.maxConnections());
    setDefaultMaxPerRoute(settings.maxConnections());
    // The watchdog ends slow reads.
    setSocketConfigResolver(
        route ->
            SocketConfig.custom()
                .setSoTimeout(Timeout.DISABLED)
                .setSocksProxyAddress(settings.socksFor(route))
                .build());
    // The handshake has its own limit, as the short one for connecting is only for dead addresses.
    setDefaultTlsConfig(TlsConfig.custom().setHandshakeTimeout(LONGEST_SILENCE).build());
    setDefaultConnectionConfig(
        ConnectionConfig.custom().setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS).build());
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

  /** A name look-up cannot be aborted, so connecting has a thread that can be left behind. */
  @Override
  public void connect(ConnectionEndpoint endpoint, TimeValue unused, HttpContext context)
      throws IOException {
    ExchangeControl control = ExchangeControl.of(context);
    FutureTask<Boolean> connecting =
        new FutureTask<>(
            () -> {
              super.connect(endpoint, timeForOneAddress(control), context);
              return true;
            });
    new DaemonThread(connecting, "connect").start();
    while (!control.mustStop().getAsBoolean()) {
      try {
        connecting.get(Watchdog.PERIOD_MILLIS, MILLISECONDS);
        return;
      } catch (TimeoutException stillConnecting) {
        // The loop asks again whether to stop.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
      }
    }
    throw new InterruptedIOException("The request was aborted");
  }

  /**
   * Leaves time for the host's next address. A call on a new connection needs three round trips, so
   * an address that is silent for a third of the time could not have served it.
   */
  private static Timeout timeForOneAddress(ExchangeControl control) {
    long third = NANOSECONDS.toMillis(control.nanosLeft().getAsLong() / 3);
    return Timeout.ofMilliseconds(Math.max(1, Math.min(third, LONGEST_SILENCE.toMilliseconds())));
  }
}
