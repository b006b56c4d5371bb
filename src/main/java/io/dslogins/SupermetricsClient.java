package io.dslogins;

import static io.dslogins.internal.request.Checks.require;

import com.fasterxml.jackson.databind.cfg.PackageVersion;
import feign.Feign;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.Apis;
import io.dslogins.internal.FeignFactory;
import io.dslogins.internal.call.AttemptReport;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.call.ClientContext;
import io.dslogins.internal.call.Listeners;
import io.dslogins.internal.call.RequestQueue;
import io.dslogins.internal.call.Ticker;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.readahead.OwnHook.OwnDecorator;
import io.dslogins.internal.readahead.ReadAhead;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.request.BaseUrl;
import io.dslogins.internal.task.AsyncCalls;
import io.dslogins.internal.task.DaemonThread;
import io.dslogins.internal.task.Lifetime;
import io.dslogins.model.Login;
import io.dslogins.model.LoginResponse;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The way into the API. It is immutable and thread-safe. Make one and share it: the connection pool
 * and the pacing belong to it.
 */
public final class SupermetricsClient implements AutoCloseable {
  private final FeignFactory feignFactory;
  private final CallOptions options;
  private final boolean isRoot;
  private final Map<Class<?>, Object> apis = new ConcurrentHashMap<>();

  private SupermetricsClient(FeignFactory feignFactory, CallOptions options, boolean isRoot) {
    this.feignFactory = feignFactory;
    this.options = options;
    this.isRoot = isRoot;
  }

  /** Starts a client. Only the key has no default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the operations on logins. */
  public Logins logins() {
    return Logins.of(api(LoginsApi.class));
  }

  /** Returns the operations on login links, which add and renew logins. */
  public LoginLinks loginLinks() {
    Function<Duration, LoginLinksApi> apiWithin =
        time ->
            (time.compareTo(options.timeout()) < 0 ? withOptions(o -> o.timeout(time)) : this)
                .api(LoginLinksApi.class);
    ClientContext shared = feignFactory.shared;
    var polling = new LinkPolling(apiWithin, logins(), shared.ticker(), shared.lifetime());
    return new LoginLinks(api(LoginLinksApi.class), clock(), polling);
  }

  /**
   * Returns each login with all its accounts, in the order given. Nothing is sent until the stream
   * is read. As many logins are then fetched at once as {@link Builder#readAhead} allows, and each
   * is held whole in memory. Closing the stream aborts them, and the next read throws. A login that
   * the reading thread is fetching itself still runs to its end.
   *
   * <p>A failure for which {@link SupermetricsException#shouldStopBatch()} is true ends the stream,
   * after the results before it. So does closing the client, and so does an outage: four logins in
   * a row that hang, while none after them has come. Any other failure is that login's result. A
   * login is never blamed for time that it spent in the client's own queue: it is tried again, and
   * if the client is still too busy, the stream ends.
   *
   * <p>The token provider and the handler of unreadable items run on the thread that reads the
   * stream.
   */
  public Stream<LoginAccounts> accountsOf(Iterable<Login> logins) {
    return accountsOf(logins, (OwnDecorator) task -> task);
  }

  /** Does the same with one more {@link Builder#readAheadDecorator}, for this stream alone. */
  public Stream<LoginAccounts> accountsOf(
      Iterable<Login> logins, UnaryOperator<Runnable> decorator) {
    require(logins != null && decorator != null, "The logins and a decorator must not be null.");
    return new AccountsFetcher(logins.iterator(), feignFactory, options, decorator).stream();
  }

  /**
   * Returns a generated interface, such as {@code LoginsApi}, or a Feign interface of your own. Its
   * methods return whole envelopes, and have the same checks, retries, pacing and exceptions as the
   * rest of the client.
   */
  public <T> T api(Class<T> type) {
    return type.cast(apis.computeIfAbsent(type, unused -> feignFactory.api(type, options)));
  }

  /**
   * Runs any call on a new thread, which is a virtual one if the JDK has them. Otherwise 64 calls
   * run at once, or {@code maxConnections} if that is more, and the rest queue. The future fails
   * with the call's own exception. Cancelling it aborts the request, and closing the client ends
   * every call that is pending.
   *
   * <p>A call's timeout starts when it leaves the queue. Its thread inherits the caller's {@link
   * InheritableThreadLocal} values. The token provider and the listeners run on that other thread.
   * To give them the caller's thread-local context, set a {@link Builder#readAheadDecorator}, which
   * wraps these calls too.
   */
  public <T extends @Nullable Object> CompletableFuture<T> async(
      Function<SupermetricsClient, T> call) {
    return feignFactory
        .shared
        .async()
        .start(() -> call.apply(this), feignFactory.readAhead.decorator());
  }

  /**
   * Returns a client with another key, label, timeout, retry count, headers or handler of
   * unreadable items. It shares this client's connections and pace, needs no closing, and works
   * until this client is closed.
   */
  public SupermetricsClient withOptions(Consumer<ClientOptions> change) {
    ClientOptions changed = new ClientOptions(options);
    change.accept(changed);
    return new SupermetricsClient(feignFactory, changed.checked(), false);
  }

  /**
   * Returns the {@linkplain Builder#clock clock} that decides what is due and when a link expires.
   */
  public Clock clock() {
    return feignFactory.shared.clock();
  }

  /** Returns the URL that routes are appended to, with no last slash. */
  public String baseUrl() {
    return feignFactory.shared.baseUrl();
  }

  /** Aborts the calls in flight and closes the connections. Later calls throw. */
  @Override
  public void close() {
    if (isRoot) {
      feignFactory.shared.close();
    }
  }

  @Override
  public String toString() {
    return "SupermetricsClient(" + baseUrl() + ", " + options + ")";
  }

  /** Collects the settings; {@link #build()} checks them. */
  public static final class Builder {
    private final ClientOptions options = new ClientOptions();
    private final List<Consumer<Feign.Builder>> feignHooks = new ArrayList<>();
    private final List<Consumer<AttemptReport>> listeners = new ArrayList<>();
    private String baseUrl = Apis.defaultBaseUrl();

    private boolean allowPlainHttp;
    private int perSecond = 20;
    private int connections = 32;
    private int bodyBytes = 32 << 20;
    private ReadAhead readAhead =
        ReadAhead.DEFAULT.withConditions(ReadAhead.DEFAULT.maxWait(), true);
    private @Nullable Proxy proxy;
    private @Nullable PasswordAuthentication proxyLogin;
    private @Nullable SSLContext sslContext;
    private Clock clock = Clock.systemUTC();
    private Ticker ticker = Ticker.SYSTEM;

    private Builder() {}

    /** Sets the API key, in place of any token provider. Whitespace around it is trimmed. */
    public Builder apiKey(String apiKey) {
      options.apiKey(apiKey);
      return this;
    }

    /**
     * Asks for the key or OAuth token before each attempt, in place of any fixed key. The provider
     * runs on the thread that makes the call or reads the pages; for a page that is fetched ahead,
     * it is asked once, as that page is launched. What it throws reaches the caller unchanged.
     */
    public Builder tokenProvider(Supplier<String> provider) {
      options.tokenProvider(provider);
      return this;
    }

    /** Reads {@code SUPERMETRICS_API_KEY} and, if it is set, {@code SUPERMETRICS_BASE_URL}. */
    public Builder fromEnv() {
      return fromEnv(System.getenv());
    }

    Builder fromEnv(Map<String, String> env) {
      options.apiKey(
          env.get("SUPERMETRICS_API_KEY"),
          "Set the environment variable SUPERMETRICS_API_KEY to your API key.");
      String url = env.getOrDefault("SUPERMETRICS_BASE_URL", "");
      return url.isBlank() ? this : baseUrl(url);
    }

    /**
     * Sets the URL that every route is appended to, path included, as in {@code https://host/v2}.
     * An operation that has a server of its own keeps it if this is one of the spec's servers. Any
     * other URL, such as a proxy's or the sandbox's, serves every operation.
     */
    public Builder baseUrl(String baseUrl) {
      this.baseUrl = baseUrl;

      return this;
    }

    /** Allows an {@code http://} base URL off loopback, which sends the key unencrypted. */
    public Builder allowPlainHttp(boolean allow) {
      allowPlainHttp = allow;
      return this;
    }

    /**
     * Limits a whole call, with its waits and retries, or one page of a list. Default: 30 s. Time
     * in a token provider or a listener counts too, but cannot be cut short. Each address of a host
     * gets a third of the time left, and at most 10 s, to accept the connection. A handshake may
     * then be silent for half of that time, and at most 10 s.
     */
    public Builder timeout(Duration timeout) {
      options.timeout(timeout);
      return this;
    }

    /**
     * Sets how often a failed call is repeated, where that is safe. Default: 2. The wait before a
     * retry doubles from 250 ms to 8 s, less a random part of up to half, and is never shorter than
     * {@code Retry-After}. If it would leave too little of the timeout, the failure is thrown at
     * once.
     */
    public Builder maxRetries(int maxRetries) {
      options.maxRetries(maxRetries);
      return this;
    }

    /**
     * Limits and spreads the requests of all threads; 0 turns pacing off. Default: 20. A request is
     * paced before it connects, so requests on new connections may arrive closer together.
     */
    public Builder maxRequestsPerSecond(int max) {
      perSecond = max;
      return this;
    }

    /**
     * Sets the size of the connection pool. Default: 32. An idle connection is tested before each
     * use; if the server closes it in that very moment, a write's outcome is unknown. A connection
     * is replaced after 30 idle seconds, whatever {@code Keep-Alive} says, and after five minutes,
     * so that a change in DNS is seen. A client that is dropped unclosed frees its sockets and
     * threads after those 30 s.
     */
    public Builder maxConnections(int max) {
      connections = max;
      return this;
    }

    /** Refuses a reply whose body is larger than this once decompressed. Default: 32 MiB. */
    public Builder maxBodyBytes(int max) {
      bodyBytes = max;
      return this;
    }

    /**
     * Sets the most pages that a pager keeps in flight, and the most logins for {@link
     * SupermetricsClient#accountsOf}; 0 turns read-ahead off. Default: 8. A {@link #feign} hook may
     * read its thread, so a client that has one reads ahead only if you call this or add a {@link
     * #readAheadDecorator}, here or on the pager.
     */
    public Builder readAhead(int pages) {
      readAhead = readAhead.withMaxTasks(pages);
      return this;
    }

    /**
     * Adds a wrapper for the tasks that run on other threads: pages that are fetched ahead, and
     * {@link SupermetricsClient#async} calls. It is applied on the caller's thread, so it can carry
     * that thread's context over.
     */
    public Builder readAheadDecorator(UnaryOperator<Runnable> wrap) {
      readAhead = readAhead.withDecorator(wrap);
      return this;
    }

    /**
     * Gives this key a name of your own, such as a team's. Listeners, the debug log and Spring's
     * observations get it, and it is never sent. A client from {@link
     * SupermetricsClient#withOptions} keeps the label only if it keeps the key.
     */
    public Builder label(String label) {
      options.label(label);
      return this;
    }

    /** Sends this header with every request. It may replace {@code User-Agent}. */
    public Builder header(String name, String value) {
      options.header(name, value);
      return this;
    }

    /**
     * Uses this HTTP proxy, or {@link Proxy#NO_PROXY}. Default: the first choice of the JVM's
     * {@code ProxySelector} for the API's host. Only that can name a SOCKS proxy, for which the
     * host is still looked up locally. Over plain HTTP, a 407 that a proxy passes on counts as its
     * own.
     */
    public Builder proxy(Proxy proxy) {
      this.proxy = proxy;
      return this;
    }

    /** Answers the proxy's challenge with this name and password. */
    public Builder proxyCredentials(String username, String password) {
      proxyLogin = new PasswordAuthentication(username, password.toCharArray());
      return this;
    }

    /**
     * Sets the trust and client certificates for TLS. Default: the JVM's. A TLS fault that will
     * recur, such as an untrusted certificate or no shared cipher, is tried once and named. A cut
     * or stalled handshake is retried, and so is a refusal whose reset overtakes the server's
     * alert.
     */
    public Builder sslContext(SSLContext sslContext) {
      this.sslContext = sslContext;
      return this;
    }

    /**
     * Adds a listener for each attempt. It runs on the thread that sent the request, which for a
     * page that is fetched ahead is a read-ahead thread, so it must be thread-safe. What it throws
     * is logged, and does not fail the call.
     */
    public Builder listener(Consumer<Attempt> listener) {
      listeners.add(report -> listener.accept(new Attempt(report)));
      return this;
    }

    /**
     * Adds a hook that sees the Feign builder last, to add interceptors, capabilities or a logger.
     * Replacing its client or decoders gives up what ours provide. Retries are set by {@link
     * #maxRetries}, not by Feign's retryer. The hook runs once for each interface. Any hook turns
     * {@link #readAhead} off unless you ask for it. An interceptor may not set {@code
     * Authorization}.
     */
    public Builder feign(Consumer<Feign.Builder> hook) {
      feignHooks.add(hook);
      return this;
    }

    /**
     * Makes lists and pagers leave out an item that cannot be read, and tells the handler of each,
     * on the thread that makes the call or reads the pages. Without a handler, such a reply throws.
     * A call for a single object always throws.
     */
    public Builder onUnreadableItem(Consumer<MalformedReplyException> handler) {
      options.onUnreadableItem(handler);
      return this;
    }

    /**
     * Sets the clock that decides which logins are due and when a link expires. Timeouts and pacing
     * keep real time. Default: the system's.
     */
    public Builder clock(Clock clock) {
      require(clock != null, "The clock must not be null.");
      this.clock = clock;
      return this;
    }

    Builder ticker(Ticker ticker) {
      this.ticker = ticker;
      return this;
    }

    /**
     * Builds the client. It sends nothing yet.
     *
     * @throws IllegalArgumentException if the key is missing or a setting is wrong
     * @throws IllegalStateException if Jackson is too old
     */
    public SupermetricsClient build() {
      if (PackageVersion.VERSION.getMinorVersion() < 15) {
        throw new IllegalStateException(
            "The client needs Jackson 2.15 or later, but has " + PackageVersion.VERSION + ".");
      }
      CallOptions checked = options.checked();
      String url = BaseUrl.checked(baseUrl, allowPlainHttp);
      // Jackson is slow to load, and can do so while the client is set up and connects.
      new DaemonThread(() -> Json.MAPPER.readerFor(LoginResponse.class), "loader").start();
      require(perSecond >= 0, "maxRequestsPerSecond must be positive, or 0 for no pacing.");
      require(connections > 0, "maxConnections must be positive.");
      require(bodyBytes > 0 && bodyBytes <= 1 << 30, "maxBodyBytes must be 1 byte to 1 GiB.");
      require(readAhead.maxTasks() >= 0, "readAhead must be positive, or 0 for none.");
      boolean isSocks = proxy != null && proxy.type() == Proxy.Type.SOCKS;
      require(!isSocks, "proxy must be an HTTP proxy, or Proxy.NO_PROXY.");
      var http =
          new HttpSettings(bodyBytes, proxy, proxyLogin, sslContext, Duration.ofSeconds(30), null);
      var queue = new RequestQueue(perSecond, connections, ticker);
      var lifetime = new Lifetime();
      var shared =
          new ClientContext(
              url,
              Apis.baseUrls().contains(url),
              Apis.baseUrls(),
              Redactor.hiding(Apis.secretProperties()),
              new Transport(http),
              queue,
              new Listeners(List.copyOf(listeners)),
              ticker,
              clock,
              new AsyncCalls(connections, lifetime),
              lifetime);
      ReadAhead allowed = readAhead.underHooks(feignHooks);
      if (allowed.needsOptIn()) {
        Listeners.LOG.info(
            "Read-ahead is off, because a feign(...) hook may read its thread. To turn it on, set readAhead(8) or supermetrics.read-ahead=8, or carry the thread's context with a readAheadDecorator.");
      }
      return new SupermetricsClient(new FeignFactory(shared, feignHooks, allowed), checked, true);
    }
  }
}
