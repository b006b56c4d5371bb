package io.dslogins.sandbox;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import java.net.Proxy;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;

/**
 * The API, in memory, on a free loopback port. It is thread-safe, and can be changed as it runs.
 */
public final class Sandbox implements AutoCloseable {
  private final Server server;
  private final String apiKey;

  Sandbox(Server server) {
    this(server, server.firstKey);
  }

  private Sandbox(Server server, String apiKey) {
    this.server = server;
    this.apiKey = apiKey;
  }

  /** Starts with the sample logins {@code dsl_1} to {@code dsl_5}; the first has 2,501 accounts. */
  public static Sandbox start() {
    return new Sandbox(new Server(SampleData::addTo, 0));
  }

  /**
   * Starts with the sample logins and the untidy ones that a real team has, {@code dsl_6} to {@code
   * dsl_14}: a username that is a number, customers who connected by link, a shared login, twins, a
   * login that expired a year ago, mixed case, and a login with no username.
   */
  public static Sandbox startRealistic() {
    return new Sandbox(new Server(RealisticData::addTo, 0));
  }

  /** Starts with no logins. */
  public static Sandbox startEmpty() {
    return new Sandbox(new Server((team, now) -> {}, 0));
  }

  /** Returns the base URL to give a client. */
  public String baseUrl() {
    return server.origin() + SpecRoutes.PREFIX;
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
        .clock(server.clock.withZone(ZoneOffset.UTC))
        .readAheadDecorator(server.background)
        .proxy(Proxy.NO_PROXY)
        .maxRequestsPerSecond(0);
  }

  /** Adds a login with no accounts, or replaces the one that has its ID. */
  public Sandbox addLogin(Login login) {
    return addLogin(login, List.of());
  }

  /** Adds a login and its accounts, or replaces the one that has its ID. */
  public Sandbox addLogin(Login login, List<Account> accounts) {
    team().logins.put(login, accounts);
    return this;
  }

  /**
   * Removes a login and its accounts, so that the API no longer knows its ID.
   *
   * @throws IllegalArgumentException if the team has no such login
   */
  public Sandbox removeLogin(String loginId) {
    team().logins.remove(loginId);
    return this;
  }

  /** Adds a link as it is given, or replaces the one that has its ID. */
  public Sandbox addLink(LoginLink link) {
    team().links.add(link);
    return this;
  }

  /** Adds a key for this team that has only these permissions, such as {@code ds_logins_read}. */
  public Sandbox addKey(String key, String... permissions) {
    server.state.addKey(team(), key, Set.copyOf(List.of(permissions)));
    return this;
  }

  /**
   * Returns the same server as another team sees it. The team starts empty, and this key has every
   * permission in it. Logins, links and keys are a team's own. Faults, requests, latency and time
   * are the server's. The result needs no closing.
   */
  public Sandbox addTeam(String key) {
    server.state.addTeam(key);
    return new Sandbox(server, key);
  }

  /**
   * Uses an open link as its recipient would, and closes it. That renews the login of the username
   * that the link requires, or adds one.
   */
  public Login completeLink(String linkId) {
    return team().links.complete(linkId, null);
  }

  /** Uses an open link as this user, who must be the one that it requires, if it requires one. */
  public Login completeLink(String linkId, String username) {
    return team().links.complete(linkId, username);
  }

  /** Makes an open link expire now. */
  public void expireLink(String linkId) {
    team().links.expire(linkId);
  }

  /**
   * Moves the time on, so that links expire and logins come due. A client from {@link
   * #clientBuilder()} shares this clock; its timeouts and its wait after a 429 keep real time.
   */
  public Sandbox advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("The time must not be negative; reset() turns it back.");
    }
    server.clock.advance(time);
    return this;
  }

  /** Queues a fault. Each request meets the first in the queue that applies to it. */
  public Sandbox script(Fault fault) {
    server.state.faults.add(fault);
    return this;
  }

  /** Delays every reply from now on. */
  public Sandbox latency(Duration latency) {
    if (latency.isNegative()) {
      throw new IllegalArgumentException("The latency must not be negative.");
    }
    server.state.latency = latency;
    return this;
  }

  /** Returns the requests so far, in the order of their arrival. */
  public List<RecordedRequest> requests() {
    return List.copyOf(server.state.requests);
  }

  /**
   * Puts the whole server back to how it started: its data, teams, keys, faults, requests, latency
   * and time. Its URL and first key stay. It first waits up to a second for the pages that clients
   * from {@link #clientBuilder()} are fetching ahead. A client still waits out a 429 that it has
   * got.
   */
  public Sandbox reset() {
    server.reset();
    return this;
  }

  @Override
  public void close() {
    if (apiKey.equals(server.firstKey)) {
      server.stop();
    }
  }

  private Team team() {
    return server.state.teamOf(apiKey);
  }
}
