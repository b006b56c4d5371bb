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
import java.util.function.Consumer;

/** Owns what a client shares with those that are derived from it. */
public record ClientRuntime(
    SharedState shared,
    List<Consumer<Feign.Builder>> feignHooks,
    ReadAheadSettings readAhead,
    AsyncCalls async,
    Clock clock) {
  public ClientRuntime {
    feignHooks = List.copyOf(feignHooks);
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
