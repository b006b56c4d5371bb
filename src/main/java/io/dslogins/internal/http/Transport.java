package io.dslogins.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.RouteInfo;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.AuthChallenge;
import org.apache.hc.client5.http.auth.AuthScheme;
import org.apache.hc.client5.http.auth.ChallengeType;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultAuthenticationStrategy;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.jspecify.annotations.Nullable;

/** Makes exchanges through HttpClient, with its retries, redirects and decompression off. */
public final class Transport implements AutoCloseable {
  /** The most bytes that are read of an error reply. */
  public static final int ERROR_BYTES = 64 * 1024;

  private static final String SENT = "io.dslogins.sent";

  private final Watchdog watchdog;
  private final ConnectionPool pool;
  private final CloseableHttpClient http;
  public final HttpSettings settings;

  public Transport(HttpSettings settings) {
    this(settings, SystemDefaultDnsResolver.INSTANCE);
  }

  public Transport(HttpSettings settings, DnsResolver dns) {
    this.settings = settings;
    PasswordAuthentication login = settings.proxyCredentials();
    pool = new ConnectionPool(settings, dns);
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
            .addExecInterceptorBefore(ChainElement.MAIN_TRANSPORT.name(), SENT, Transport::onWire)
            .setUserAgent(
                "supermetrics-logins-client/" + version() + " Java/" + Runtime.version().feature())
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .disableContentCompression()
            .disableCookieManagement()
            // The default registry would read the public suffix list, which the jar leaves out.
            .setDefaultCookieSpecRegistry(name -> null)
            .disableConnectionState()
            .build();
    watchdog = new Watchdog(this, pool::shutDown);
  }

  /** Makes the JVM's default TLS context, which the first connection would otherwise wait for. */
  public static void loadDefaultTls() {
    SSLContexts.createSystemDefault();
  }

  /** Sends a request and reads its reply. A failure is part of the result, and is not thrown. */
  public HttpResult exchange(
      String method,
      URI url,
      Map<String, Collection<String>> headers,
      byte @Nullable [] body,
      ExchangeControl control) {
    var request = new HttpUriRequestBase(method, url);
    headers.forEach((name, values) -> values.forEach(value -> request.addHeader(name, value)));
    request.setEntity(body == null ? null : new ByteArrayEntity(body, null));
    HttpClientContext context = HttpClientContext.create();
    context.setAttribute(ExchangeControl.KEY, control);
    Map<String, Collection<String>> replyHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Integer status = null;
    ResponseBody replyBody;
    long start = settings.clock().getAsLong();
    watchdog.watch(control, request);
    try {
      ClassicHttpResponse reply = http.executeOpen(null, request, context);
      status = reply.getCode();
      for (Header header : reply.getHeaders()) {
        replyHeaders
            .computeIfAbsent(header.getName(), name -> new ArrayList<>(1))
            .add(header.getValue());
      }
      replyBody = ResponseBody.of(reply, status < 300 ? settings.maxBodyBytes() : ERROR_BYTES);
    } catch (IOException | RuntimeException e) {
      replyBody = ResponseBody.failed(ResponseBody.End.BROKEN, e);
    } finally {
      watchdog.forget(control);
      // A body read to its end has freed its connection. Closing any other would drain it first.
      request.cancel();
      Reference.reachabilityFence(this);
    }
    Duration duration = Duration.ofNanos(settings.clock().getAsLong() - start);
    return new HttpResult(
        context.getAttribute(SENT) != null, status, replyHeaders, replyBody, duration);
  }

  @Override
  public void close() {
    watchdog.close();
    pool.shutDown();
  }

  /** A 407 that comes straight from the API, or through a tunnel, must not get the password. */
  private static List<AuthScheme> schemesForProxy(
      ChallengeType type, Map<String, AuthChallenge> challenges, HttpContext context) {
    boolean isOpeningTunnel = context.getAttribute(SENT) == null;
    RouteInfo route = HttpClientContext.cast(context).getHttpRoute();
    return isOpeningTunnel || (route.getProxyHost() != null && !route.isTunnelled())
        ? DefaultAuthenticationStrategy.INSTANCE.select(type, challenges, context)
        : List.of();
  }

  /** Runs closest to the wire: after connecting, and before the layers that log headers. */
  private static ClassicHttpResponse onWire(
      ClassicHttpRequest request, ExecChain.Scope scope, ExecChain chain)
      throws IOException, HttpException {
    ExchangeControl control = ExchangeControl.of(scope.clientContext);
    if (control.mustStop().getAsBoolean()) {
      throw new InterruptedIOException("The request was aborted");
    }
    scope.clientContext.setAttribute(SENT, true);
    ClassicHttpResponse reply = chain.proceed(request, scope);
    UnaryOperator<String> redact = control.redactor();
    reply.setHeaders(
        Stream.of(reply.getHeaders())
            .map(it -> new BasicHeader(redact.apply(it.getName()), redact.apply(it.getValue())))
            .toArray(Header[]::new));
    return reply;
  }

  private static String version() {
    try (InputStream in = Transport.class.getResourceAsStream("version.txt")) {
      return in == null ? "unknown" : new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
