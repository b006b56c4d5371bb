package io.dslogins.sandbox;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** What the teams of a sandbox share: the port, the clock and the state. */
final class Server {
  static {
    // The JDK's server would otherwise stall each reply by 40 ms. It has no other switch for this.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  final String firstKey = "sandbox_" + UUID.randomUUID();
  final SandboxClock clock = new SandboxClock();
  final BackgroundWork background = new BackgroundWork();
  volatile State state;
  private final BiConsumer<Team, OffsetDateTime> firstData;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> new Thread(task, "sandbox"));
  private final HttpServer http;

  /** Takes 0 for a free port. */
  Server(BiConsumer<Team, OffsetDateTime> firstData, int port) {
    this.firstData = firstData;
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      http = HttpServer.create(new InetSocketAddress(loopback, port), 256);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The sandbox cannot listen on 127.0.0.1:" + port + ": " + e.getMessage() + ".", e);
    }
    state = firstState();
    http.createContext("/", exchange -> new Dispatcher(state).handle(exchange));
    http.createContext(LinkPages.PATH, exchange -> new LinkPages(state, origin()).handle(exchange));
    http.setExecutor(threads);
    http.start();
  }

  String origin() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  void reset() {
    background.awaitEnd();
    clock.reset();
    state = firstState();
  }

  private State firstState() {
    State first = new State(origin() + LinkPages.PATH, clock);
    firstData.accept(first.addTeam(firstKey), clock.now());
    return first;
  }

  void stop() {
    threads.shutdownNow();
    http.stop(0);
  }
}
