package io.dslogins.internal.task;

import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.internal.call.Ticker;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.RawServer;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What keeps a client alive, and what it leaves behind. */
class LifetimeTest {
  @Test
  void anErrorInsideHttpClientSpoilsNoLaterCall() throws Exception {
    var error = new OutOfMemoryError("test");
    AtomicBoolean isArmed = new AtomicBoolean(true);
    // HttpClient reads our clock as it puts back the connection of a reply with no body.
    Ticker failing =
        new Ticker() {
          @Override
          public long nanoTime() {
            boolean isInside =
                Arrays.toString(new Throwable().getStackTrace()).contains("MainClientExec");
            if (isInside && isArmed.getAndSet(false)) {
              throw error;
            }
            return 0;
          }
        };
    RawServer.Script script =
        peer -> {
          for (int i = 0; i < 2; i++) {
            peer.read();
            peer.write("HTTP/1.1 204 X\r\n\r\n");
          }
        };
    try (var server = new RawServer(script);
        var client = withTicker(server.client(), failing).build()) {
      assertThatThrownBy(() -> client.logins().revoke("a")).isSameAs(error);
      assertThat(client.logins().revoke("a")).isTrue();
    }
  }

  @Test
  void aClosedClientHasNoThreadThoughSomethingStillRefersToIt() throws Exception {
    try (Sandbox sandbox = Sandbox.start()) {
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      Supplier<Stream<Thread>> started =
          () ->
              Thread.getAllStackTraces().keySet().stream()
                  .filter(
                      thread -> !before.contains(thread) && !thread.getName().equals("sandbox"));
      var client = sandbox.clientBuilder().build();
      assertThat(client.accountsOf(client.logins().list())).hasSize(5);
      assertThat(Eventually.clientThreads()).anyMatch(thread -> thread.getName().endsWith("http"));
      client.close();
      until("no thread is left", () -> started.get().findAny().isEmpty());
      assertThatIllegalStateException().isThrownBy(client.logins()::list);
    }
  }

  @Test
  void aCallThatIsAbortedBeforeItsConnectionExistsOpensNoSocket() throws Exception {
    Thread caller = Thread.currentThread();
    CompletableFuture<Thread> connecting = new CompletableFuture<>();
    CompletableFuture<Boolean> callHasFailed = new CompletableFuture<>();
    // A new connection reads our clock just before the pool learns of it.
    Ticker stalling =
        new Ticker() {
          @Override
          public long nanoTime() {
            if (Thread.currentThread().getName().endsWith("http")
                && connecting.complete(Thread.currentThread())) {
              caller.interrupt();
              callHasFailed.join();
            }
            return 0;
          }
        };
    try (var server = new RawServer(peer -> peer.write("" + peer.number));
        var client = withTicker(server.client(), stalling).build()) {
      assertThatThrownBy(client.logins()::list).isInstanceOf(CallInterruptedException.class);
      assertThat(Thread.interrupted()).isTrue();
      callHasFailed.complete(true);
      connecting.get().join();
      try (var probe = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
        assertThat((char) probe.getInputStream().read()).as("the probe's place").isEqualTo('1');
      }
    }
  }
}
