package io.dslogins.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.dslogins.internal.task.DaemonThread;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.UnaryOperator;
import org.apache.hc.client5.http.RouteInfo;
import org.apache.hc.client5.http.auth.AuthChallenge;
import org.apache.hc.client5.http.auth.AuthScheme;
import org.apache.hc.client5.http.auth.ChallengeType;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultAuthenticationStrategy;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.jspecify.annotations.Nullable;

/** Makes exchanges through HttpClient, with its retries and redirects off. */
public final class Transport implements AutoCloseable {
  public final HttpSettings settings;
  final CloseableHttpClient http;
  private final ConnectionPool pool;
  private final ThreadPoolExecutor threads;
  private final Set<Transfer> inFlight = ConcurrentHashMap.newKeySet();

  public Transport(HttpSettings settings) {
    this.settings = settings;
    PasswordAuthentication login = settings.proxyCredentials();
    pool = new ConnectionPool(settings);
    http =
        HttpClientBuilder.create()
            .setConnectionManager(pool)
            .setRoutePlanner(settings.routePlanner())
            .setDefaultRequestConfig(
                RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
            // Only the proxy is answered: answering the API's 401 would resend a request unseen.
            .setTargetAuthenticationStrategy((type, challenges, context) -> List.of())
            .setProxyAuthenticationStrategy(Transport::schemesForProxy)
            .setDefaultCredentialsProvider(
                login == null
                    ? new SystemDefaultCredentialsProvider()
                    : (scope, context) ->
                        new UsernamePasswordCredentials(login.getUserName(), login.getPassword()))
            .addExecInterceptorBefore(
                ChainElement.MAIN_TRANSPORT.name(),
                "wire",
                (request, scope, chain) ->
                    Transfer.of(scope.clientContext).onWire(request, scope, chain))
            .setUserAgent(
                "supermetrics-logins-client/" + version() + " Java/" + Runtime.version().feature())
            .setKeepAliveStrategy((reply, context) -> TimeValue.of(settings.longestIdle()))
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .disableCookieManagement()
            // The default registry would read the public suffix list, which the jar leaves out.
            .setDefaultCookieSpecRegistry(name -> null)
            .disableConnectionState()
            .build();
    long idle = settings.longestIdle().toMillis();
    threads =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, idle, MILLISECONDS, new SynchronousQueue<>(), this::newThread);
    // A request that comes just as the client closes is not sent.
    threads.setRejectedExecutionHandler((work, closed) -> inFlight.forEach(Transfer::abort));
  }

  /** Starts to send a request. The redactor takes secrets out of its reply's headers. */
  public Transfer start(
      String method,
      URI url,
      Map<String, Collection<String>> headers,
      byte @Nullable [] body,
      Duration timeLeft,
      UnaryOperator<String> redactor) {
    var sending = new HttpUriRequestBase(method, url);
    headers.forEach((name, values) -> values.forEach(value -> sending.addHeader(name, value)));
    sending.setEntity(body == null ? null : new ByteArrayEntity(body, null));
    Transfer transfer = new Transfer(this, sending, timeLeft, redactor);
    inFlight.add(transfer);
    threads.execute(
        () -> {
          transfer.task.run();
          inFlight.remove(transfer);
          transfer.ended.countDown();
        });
    return transfer;
  }

  @Override
  public void close() {
    threads.shutdown();
    inFlight.forEach(Transfer::abort);
    pool.shutDown();
  }

  /**
   * An idle thread ends with the connections that are as idle, so a dropped client leaks neither.
   */
  private Thread newThread(Runnable work) {
    return new DaemonThread(
        () -> {
          work.run();
          pool.closeIdle(TimeValue.of(settings.longestIdle()));
        },
        "http");
  }

  /** A 407 that comes straight from the API, or through a tunnel, must not get the password. */
  private static List<AuthScheme> schemesForProxy(
      ChallengeType type, Map<String, AuthChallenge> challenges, HttpContext context) {
    boolean isOpeningTunnel = !Transfer.of(context).isSent();
    RouteInfo route = HttpClientContext.cast(context).getHttpRoute();
    return isOpeningTunnel || (route.getProxyHost() != null && !route.isTunnelled())
        ? DefaultAuthenticationStrategy.INSTANCE.select(type, challenges, context)
        : List.of();
  }

  private static String version() {
    try (InputStream in = Transport.class.getResourceAsStream("version.txt")) {
      return in == null ? "unknown" : new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
