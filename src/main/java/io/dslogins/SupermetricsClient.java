package io.dslogins;

import feign.Feign;
import io.dslogins.api.Apis;
import io.dslogins.api.LoginsApi.ListAccountsParams;
import io.dslogins.internal.AttemptReport;
import io.dslogins.internal.CallOptions;
import io.dslogins.internal.Engine;
import io.dslogins.internal.Inputs;
import io.dslogins.internal.Limits;
import io.dslogins.internal.Settings;
import io.dslogins.internal.Ticker;
import io.dslogins.model.Meta;
import io.dslogins.model.Pagination;
import io.dslogins.paging.PageRequest;
import io.dslogins.paging.Pager;
import io.dslogins.paging.Slice;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The way into the API. It is immutable and thread-safe. Make one and share it: the connection pool
 * and the pacing belong to it.
 */
public final class SupermetricsClient implements AutoCloseable {
  private static final int MAX_OFFSET = Limits.maximumOf(ListAccountsParams.class, "offset");
  private static final int PAGE_SIZE =
      Math.min(1000, Limits.maximumOf(ListAccountsParams.class, "limit"));

  final Engine engine;
  final CallOptions options;
  private final boolean ownsEngine;
  private final int readAhead;
  private final UnaryOperator<Runnable> readAheadDecorator;
  private final Map<Class<?>, Object> apis = new ConcurrentHashMap<>();

  private SupermetricsClient(
      Engine engine,
      CallOptions options,
      boolean ownsEngine,
      int readAhead,
      UnaryOperator<Runnable> decorator) {
    this.engine = engine;
    this.options = options;
    this.ownsEngine = ownsEngine;
    this.readAhead = readAhead;
    this.readAheadDecorator = decorator;
  }

  /** Starts a client. Only the key has no default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the operations on logins. */
  public Logins logins() {
    return new Logins(this);
  }

  /** Returns the operations on login links, which add and renew logins. */
  public LoginLinks loginLinks() {
    return new LoginLinks(this);
  }

  /**
   * Returns a generated interface, such as {@code LoginsApi}. Its methods return whole envelopes,
   * and have the same checks, retries, pacing and exceptions as the rest of the client.
   */
  public <T> T api(Class<T> type) {
    return type.cast(apis.computeIfAbsent(type, unused -> engine.implement(type, options)));
  }

  /**
   * Returns a pager for any operation that takes an offset and a limit, with this client's
   * read-ahead settings.
   *
   * @param request calls the operation
   * @param items gets the items from its reply
   * @param meta gets {@code meta} from its reply
   */
  public <R, T> Pager<T> pager(
      PageRequest<R> request, Function<R, List<T>> items, Function<R, @Nullable Meta> meta) {
    PageRequest<Slice<T>> slices =
        (offset, limit) -> {
          R reply = request.fetch(offset, limit);
          Meta facts = meta.apply(reply);
          Pagination page = facts == null ? null : facts.getPaginate();
          return page == null
              ? Slice.of(items.apply(reply), null, null)
              : Slice.of(items.apply(reply), page.getOffset(), page.getTotal());
        };
    return Pager.of(slices)
        .pageSize(PAGE_SIZE)
        .maxOffset(MAX_OFFSET)
        .readAhead(usableReadAhead())
        .readAheadDecorator(readAheadDecorator);
  }

  /**
   * A page's timeout runs while it queues, so a walk must not queue more than can start in time.
   */
  private int usableReadAhead() {
    Settings settings = engine.settings();
    double startable =
        settings.maxRequestsPerSecond()
            * (TimeUnit.MILLISECONDS.convert(options.timeout()) / 2000.0);
    int limit = Math.min(readAhead, settings.maxConnections());
    return settings.maxRequestsPerSecond() == 0 ? limit : (int) Math.min(limit, startable);
  }

  /**
   * Returns a client with another key, timeout, retry count or headers, on this one's pool and
   * pacing. It need not be closed, and works until this one is.
   */
  public SupermetricsClient withOptions(Consumer<ClientOptions> change) {
    ClientOptions changed = new ClientOptions(options);
    change.accept(changed);
    return new SupermetricsClient(engine, changed.checked(), false, readAhead, readAheadDecorator);
  }

  /** Aborts the calls in flight and closes the connections. Later calls throw. */
  @Override
  public void close() {
    if (ownsEngine) {
      engine.close();
    }
  }

  @Override
  public String toString() {
    return "SupermetricsClient(" + engine.settings().baseUrl() + ", " + options + ")";
  }

  /** Collects the settings; {@link #build()} checks them. */
  public static final class Builder {
    private final ClientOptions options = new ClientOptions();
    private final List<Consumer<Feign.Builder>> feignHooks = new ArrayList<>();
    private final List<Consumer<AttemptReport>> listeners = new ArrayList<>();
    private String baseUrl = Apis.defaultBaseUrl();
    private boolean allowPlainHttp;
    private int maxRequestsPerSecond = 20;
    private int maxConnections = 32;
    private int maxBodyBytes = 32 << 20;
    private int readAhead = 8;
    private UnaryOperator<Runnable> readAheadDecorator = UnaryOperator.identity();
    private @Nullable Proxy proxy;
    private @Nullable PasswordAuthentication proxyCredentials;
    private @Nullable SSLContext sslContext;
    private Ticker ticker = Ticker.SYSTEM;

    private Builder() {}

    /** Sets the API key, in place of any token provider. Whitespace around it is trimmed. */
    public Builder apiKey(String apiKey) {
      options.apiKey(apiKey);
      return this;
    }

    /**
     * Asks for the key or OAuth token before each attempt, in place of any fixed key. The provider
     * runs on the calling thread, and what it throws reaches the caller unchanged.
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

    /** Sets the URL that routes are added to. Its path is kept. */
    public Builder baseUrl(String baseUrl) {
      this.baseUrl = baseUrl;
      return this;
    }

    /** Allows an {@code http://} base URL off loopback, which sends the key unencrypted. */
    public Builder allowPlainHttp(boolean allow) {
      allowPlainHttp = allow;
      return this;
    }

    /** Limits a whole call, with its waits and retries, or one page of a walk. Default: 30 s. */
    public Builder timeout(Duration timeout) {
      options.timeout(timeout);
      return this;
    }

    /** Sets how often a failed call is repeated, where that is safe. Default: 2. */
    public Builder maxRetries(int maxRetries) {
      options.maxRetries(maxRetries);
      return this;
    }

    /** Limits and spreads the requests of all threads; 0 turns pacing off. Default: 20. */
    public Builder maxRequestsPerSecond(int max) {
      maxRequestsPerSecond = max;
      return this;
    }

    /** Sets the size of the connection pool. Default: 32. */
    public Builder maxConnections(int max) {
      maxConnections = max;
      return this;
    }

    /** Refuses a reply whose body is larger than this once decompressed. Default: 32 MiB. */
    public Builder maxBodyBytes(int max) {
      maxBodyBytes = max;
      return this;
    }

    /** Sets the most pages that a walk keeps in flight; 0 turns read-ahead off. Default: 8. */
    public Builder readAhead(int pages) {
      readAhead = pages;
      return this;
    }

    /** Adds a wrapper for read-ahead tasks; see {@link Pager#readAheadDecorator}. */
    public Builder readAheadDecorator(UnaryOperator<Runnable> wrap) {
      UnaryOperator<Runnable> inner = readAheadDecorator;
      readAheadDecorator = task -> wrap.apply(inner.apply(task));
      return this;
    }

    /** Sends this header with every request. It may replace {@code User-Agent}. */
    public Builder header(String name, String value) {
      options.header(name, value);
      return this;
    }

    /** Uses this HTTP proxy, or {@link Proxy#NO_PROXY}. Default: the JVM's proxy properties. */
    public Builder proxy(Proxy proxy) {
      this.proxy = proxy;
      return this;
    }

    /** Answers the proxy's challenge with this name and password. */
    public Builder proxyCredentials(String username, String password) {
      proxyCredentials = new PasswordAuthentication(username, password.toCharArray());
      return this;
    }

    /** Sets the trust and client certificates for TLS. Default: the JVM's. */
    public Builder sslContext(SSLContext sslContext) {
      this.sslContext = sslContext;
      return this;
    }

    /**
     * Adds a listener for each attempt. It runs on the calling thread, and cannot fail the call.
     */
    public Builder listener(Consumer<Attempt> listener) {
      listeners.add(report -> listener.accept(new Attempt(report)));
      return this;
    }

    /**
     * Adds a hook that sees the Feign builder last, to add interceptors, capabilities or a logger.
     * Replacing its client, retryer, decoders or handler factory gives up what those provide.
     */
    public Builder feign(Consumer<Feign.Builder> hook) {
      feignHooks.add(hook);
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
     */
    public SupermetricsClient build() {
      CallOptions checked = options.checked();
      Inputs.require(readAhead >= 0, "readAhead must be positive, or 0 for none.");
      Settings settings =
          new Settings(
              baseUrl,
              allowPlainHttp,
              maxRequestsPerSecond,
              maxConnections,
              maxBodyBytes,
              proxy,
              proxyCredentials,
              sslContext,
              feignHooks,
              listeners,
              ticker);
      return new SupermetricsClient(
          new Engine(settings), checked, true, readAhead, readAheadDecorator);
    }
  }
}
