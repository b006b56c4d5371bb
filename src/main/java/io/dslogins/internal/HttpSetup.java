package io.dslogins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.ExecChainHandler;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** Configures HttpClient: the pool, TLS and the proxy, with its retries and redirects off. */
final class HttpSetup {
  private HttpSetup() {}

  /** The handler runs closest to the wire, once the connection stands. */
  static CloseableHttpClient create(Settings settings, ExecChainHandler onWire) {
    var pool =
        PoolingHttpClientConnectionManagerBuilder.create()
            .setConnectionFactory(socket -> new Connection())
            .setDnsResolver(new Resolver(SystemDefaultDnsResolver.INSTANCE))
            .setTlsSocketStrategy(
                new DefaultClientTlsStrategy(
                    Objects.requireNonNullElseGet(
                        settings.sslContext(), SSLContexts::createSystemDefault)))
            .setMaxConnTotal(settings.maxConnections())
            .setMaxConnPerRoute(settings.maxConnections())
            // The watchdog ends slow reads. The connect timeout leaves time for another address.
            .setDefaultSocketConfig(SocketConfig.custom().setSoTimeout(Timeout.DISABLED).build())
            .setDefaultConnectionConfig(
                ConnectionConfig.custom()
                    .setConnectTimeout(Timeout.ofSeconds(10))
                    .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                    .build())
            .build();
    HttpClientBuilder http =
        HttpClientBuilder.create()
            .setConnectionManager(pool)
            .setUserAgent(
                "supermetrics-logins-client/" + version() + " Java/" + Runtime.version().feature())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setProtocolUpgradeEnabled(false)
                    // Gateways drop idle connections without a word, often after a minute.
                    .setConnectionKeepAlive(TimeValue.ofSeconds(30))
                    .build())
            // Only the proxy is answered: answering the API's 401 would resend a request unseen.
            .setTargetAuthenticationStrategy((type, challenges, context) -> List.of())
            .setDefaultCredentialsProvider(proxyCredentials(settings))
            .addExecInterceptorBefore(ChainElement.MAIN_TRANSPORT.name(), "on-wire", onWire)
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .disableCookieManagement()
            .disableConnectionState();
    Proxy proxy = settings.proxy();
    if (proxy == null) {
      http.setRoutePlanner(new SystemDefaultRoutePlanner(ProxySelector.getDefault()));
    } else if (proxy.address() instanceof InetSocketAddress address) {
      http.setProxy(new HttpHost(address.getHostString(), address.getPort()));
    } else {
      http.setRoutePlanner(new DefaultRoutePlanner(null));
    }
    return http.build();
  }

  private static CredentialsProvider proxyCredentials(Settings settings) {
    PasswordAuthentication given = settings.proxyCredentials();
    return given == null
        ? new SystemDefaultCredentialsProvider()
        : (scope, context) ->
            new UsernamePasswordCredentials(given.getUserName(), given.getPassword());
  }

  private static String version() {
    try (InputStream in = HttpSetup.class.getResourceAsStream("version.txt")) {
      return in == null ? "unknown" : new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
