package io.dslogins.internal;

import feign.Feign;
import io.dslogins.internal.call.SharedState;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.task.AsyncCalls;
import io.dslogins.internal.task.DaemonThread;
import io.dslogins.internal.task.ReadAheadSettings;
import io.dslogins.model.Meta;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Owns what a client shares with those that are derived from it. */
public final class ClientRuntime {
  public final SharedState shared;
  public final ReadAheadSettings readAhead;
  public final AsyncCalls async;
  public final Clock clock;
  private final List<Consumer<Feign.Builder>> feignHooks;
  private final Map<Class<?>, Wiring<?>> wirings = new ConcurrentHashMap<>();

  public ClientRuntime(
      SharedState shared,
      List<Consumer<Feign.Builder>> feignHooks,
      ReadAheadSettings readAhead,
      Clock clock) {
    this.shared = shared;
    this.feignHooks = List.copyOf(feignHooks);
    this.readAhead = readAhead;
    this.clock = clock;
    async = new AsyncCalls(shared.turns().maxConnections, shared.lifetime());
  }

  @SuppressWarnings("unchecked") // Each wiring is kept under its own type.
  public <T> Wiring<T> wiringOf(Class<T> type) {
    return (Wiring<T>)
        wirings.computeIfAbsent(type, unused -> new Wiring<>(type, shared, feignHooks, readAhead));
  }

  /** TLS and Jackson are slow to load, and can do so while the client is set up and connects. */
  public static void loadLibrariesEarly(boolean usesDefaultTls) {
    Runnable load =
        () -> {
          if (usesDefaultTls) {
            Transport.loadDefaultTls();
          }
          Json.MAPPER.readerFor(Meta.class);
        };
    new DaemonThread(load, "supermetrics-loader").start();
  }

  public void close() {
    shared.lifetime().end.countDown();
    async.close();
    shared.transport().close();
  }
}
