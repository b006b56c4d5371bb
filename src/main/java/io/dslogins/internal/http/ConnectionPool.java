package io.dslogins.internal.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.nio.channels.SocketChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.io.ConnectionEndpoint;
import org.apache.hc.client5.http.io.HttpClientConnectionOperator;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** HttpClient's pool, with connecting that a call can walk away from. */
final class ConnectionPool extends PoolingHttpClientConnectionManager {
  /** The key of an exchange's {@link ExchangeControl} in its HttpContext. */
  static final String CONTROL = ExchangeControl.class.getName();

  ConnectionPool(HttpSettings settings, DnsResolver dns) {
    super(
        operator(settings, dns),
        PoolConcurrencyPolicy.STRICT,
        PoolReusePolicy.LIFO,
        null,
        socket -> new QuietConnection(settings.clock()));
    setMaxTotal(settings.maxConnections());
    setDefaultMaxPerRoute(settings.maxConnections());
    // The watchdog ends slow reads. The connect timeout leaves time for another address.
    setDefaultSocketConfig(SocketConfig.custom().setSoTimeout(Timeout.DISABLED).build());
    setDefaultConnectionConfig(
        ConnectionConfig.custom()
            .setConnectTimeout(Timeout.ofSeconds(10))
            .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
            .build());
  }

  private static HttpClientConnectionOperator operator(HttpSettings settings, DnsResolver dns) {
    // A channel can be tested without waiting, but it would go around the JVM's SOCKS proxy.
    return new DefaultHttpClientConnectionOperator(
        proxy -> usesSocks() ? new Socket() : SocketChannel.open().socket(),
        null,
        dns,
        scheme -> scheme.equals("https") ? tls(settings) : null);
  }

  private static TlsSocketStrategy tls(HttpSettings settings) {
    SSLContext given = settings.sslContext();
    return new DefaultClientTlsStrategy(given == null ? SSLContexts.createSystemDefault() : given);
  }

  private static boolean usesSocks() {
    ProxySelector selector = ProxySelector.getDefault();
    return selector != null
        && selector.select(URI.create("socket://any.invalid")).stream()
            .anyMatch(proxy -> proxy.type() == Proxy.Type.SOCKS);
  }

  /** A name look-up cannot be aborted, so connecting has a thread that can be left behind. */
  @Override
  public void connect(ConnectionEndpoint endpoint, TimeValue timeout, HttpContext context)
      throws IOException {
    FutureTask<Boolean> connecting =
        new FutureTask<>(
            () -> {
              super.connect(endpoint, timeout, context);
              return true;
            });
    Watchdog.daemon(connecting, "supermetrics-connect").start();
    while (!((ExchangeControl) context.getAttribute(CONTROL)).mustStop()) {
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
}
