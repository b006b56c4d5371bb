package io.dslogins.internal.task;

import static io.dslogins.testing.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Eventually;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What keeps a client alive, and what it leaves behind. */
class LifetimeTest {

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
}
