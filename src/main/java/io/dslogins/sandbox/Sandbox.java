package io.dslogins.sandbox;

import com.sun.net.httpserver.HttpServer;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The API, in memory, on a free loopback port. It is thread-safe, and can be changed as it runs.
 */
public final class Sandbox implements AutoCloseable {
  static {
    // The JDK's server would otherwise stall each reply by 40 ms. It has no other switch for this.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final String apiKey = "sandbox_" + UUID.randomUUID();
  private final SandboxClock clock = new SandboxClock();
  private final LoginStore logins = new LoginStore(clock);
  private final LinkStore links = new LinkStore(logins, clock);
  private final Dispatcher dispatcher;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> new Thread(task, "sandbox"));
  private final HttpServer server;

  private Sandbox() {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      server = HttpServer.create(new InetSocketAddress(loopback, 0), 256);
    } catch (IOException e) {
      throw new UncheckedIOException("The sandbox cannot listen on loopback", e);
    }
    Map<String, Behaviour> behaviours = new HashMap<>(logins.behaviours());
    behaviours.putAll(links.behaviours());
    dispatcher = new Dispatcher(behaviours);
    dispatcher.keys.put(
        apiKey,
        Set.copyOf(
            SpecRoutes.ALL.stream()
                .flatMap(route -> Routing.permissionsOf(route).stream())
                .toList()));
    server.createContext("/", dispatcher);
    server.setExecutor(threads);
    server.start();
  }

  /** Starts with the sample logins {@code dsl_1} to {@code dsl_5}; the first has 2,501 accounts. */
  public static Sandbox start() {
    Sandbox sandbox = new Sandbox();
    SampleData.addTo(sandbox.logins, sandbox.clock.now());
    return sandbox;
  }

  /** Starts with no logins. */
  public static Sandbox startEmpty() {
    return new Sandbox();
  }

  /** Returns the base URL to give a client. */
  public String baseUrl() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + SpecRoutes.PREFIX;
  }

  /** Returns a key that has every permission. */
  public String apiKey() {
    return apiKey;
  }

  /** Returns a builder that is set to this sandbox, its key and its clock, with pacing off. */
  public SupermetricsClient.Builder clientBuilder() {
    return pointAtThis(SupermetricsClient.builder());
  }

  SupermetricsClient.Builder pointAtThis(SupermetricsClient.Builder builder) {
    return builder
        .baseUrl(baseUrl())
        .apiKey(apiKey)
        .clock(clock.withZone(ZoneOffset.UTC))
        .proxy(Proxy.NO_PROXY)
        .maxRequestsPerSecond(0);
  }

  /** Adds a login with no accounts, or replaces the one that has its ID. */
  public Sandbox addLogin(Login login) {
    return addLogin(login, List.of());
  }

  /** Adds a login and its accounts, or replaces the one that has its ID. */
  public Sandbox addLogin(Login login, List<Account> accounts) {
    logins.put(login, accounts);
    return this;
  }

  /** Adds a key that has only these permissions, such as {@code ds_logins_read}. */
  public Sandbox addKey(String key, String... permissions) {
    dispatcher.keys.put(key, Set.copyOf(List.of(permissions)));
    return this;
  }

  /**
   * Uses an open link as its recipient would, and closes it. That renews the login of the username
   * that the link requires, or adds one.
   */
  public Login completeLink(String linkId) {
    return links.complete(linkId, null);
  }

  /** Uses an open link as this user, who must be the one that it requires, if it requires one. */
  public Login completeLink(String linkId, String username) {
    return links.complete(linkId, username);
  }

  /** Makes an open link expire now. */
  public void expireLink(String linkId) {
    links.expire(linkId);
  }

  /**
   * Moves the time on, so that links expire and logins come due. A client from {@link
   * #clientBuilder()} shares this clock; its timeouts and its wait after a 429 keep real time.
   */
  public Sandbox advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("The time must not be negative; reset() turns it back.");
    }
    clock.advance(time);
    return this;
  }

  /** Queues a fault. Each request meets the first in the queue that applies to it. */
  public Sandbox script(Fault fault) {
    dispatcher.faults.add(fault);
    return this;
  }

  /** Delays every reply from now on. */
  public Sandbox latency(Duration latency) {
    if (latency.isNegative()) {
      throw new IllegalArgumentException("The latency must not be negative.");
    }
    dispatcher.latency = latency;
    return this;
  }

  /** Returns the requests so far, in the order of their arrival. */
  public List<RecordedRequest> requests() {
    return List.copyOf(dispatcher.requests);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
