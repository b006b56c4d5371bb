package io.dslogins.internal.task;

import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.NotFoundException;
import io.dslogins.error.TransportException;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.FakeTicker;
import io.dslogins.testing.RawServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AsyncTest {
  private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

  private static RawServer mute() throws IOException {
    return new RawServer(
        peer -> {
          peer.read();
          peer.hang();
        });
  }

  @Test
  void aCallRunsOffTheCallersThreadAndFailsWithOurOwnException() throws Exception {
    try (Sandbox sandbox = Sandbox.start();
        var client = sandbox.clientBuilder().build()) {
      assertThat(client.async(c -> c.logins().get("dsl_1")).get().getUsername())
          .isEqualTo("ads@example.com");
      Thread thread = client.async(c -> Thread.currentThread()).get();
      assertThat(thread.isDaemon()).isTrue();
      assertThat(thread.getName()).isEqualTo("supermetrics-async");
      assertThat(thread.toString())
          .contains(Runtime.version().feature() >= 21 ? "VirtualThread" : "supermetrics-async");
      assertThat(client.async(c -> c.logins().get("dsl_404")).handle((login, e) -> e).get())
          .isInstanceOf(NotFoundException.class);
    }
  }

  @Test
  void theDecoratorCarriesContextToTheTokenProvider() throws Exception {
    try (Sandbox sandbox = Sandbox.start();
        var client =
            sandbox
                .clientBuilder()
                .tokenProvider(TENANT::get)
                .readAheadDecorator(
                    task -> {
                      String tenant = TENANT.get();
                      return () -> {
                        TENANT.set(tenant);
                        task.run();
                      };
                    })
                .build()) {
      TENANT.set(sandbox.apiKey());
      assertThat(client.async(c -> c.logins().list()).get()).hasSize(5);
    } finally {
      TENANT.remove();
    }
  }

  @Test
  void cancellingAbortsTheRequest() throws Exception {
    try (var server = mute();
        var client = withTicker(server.client(), new FakeTicker()).build()) {
      var pending = client.async(c -> c.logins().list());
      until("the request is in flight", () -> server.heads.size() == 1);
      pending.cancel(false);
      until("the connection is closed", server.open::isEmpty);
      assertThat(server.heads).hasSize(1);
    }
  }

  @Test
  void closingTheClientEndsWhatIsRunningAndWhatIsQueued() throws Exception {
    try (var server = mute()) {
      var client = server.client().maxConnections(1).timeout(Duration.ofHours(1)).build();
      var write = client.async(c -> c.logins().revoke("a"));
      until("the write is in flight", () -> server.heads.size() == 1);
      var others =
          Stream.generate(() -> client.async(c -> c.logins().revoke("b"))).limit(100).toList();
      client.close();
      assertThat(write.handle((done, e) -> (TransportException) e).get().isOutcomeUnknown())
          .isTrue();
      for (var other : others) {
        var failure = other.handle((done, e) -> (TransportException) e).get();
        assertThat(failure).hasMessageContaining("closed");
        assertThat(failure.isOutcomeUnknown() || failure.isRetryable()).isFalse();
      }
      assertThatThrownBy(() -> client.async(c -> 1).get())
          .hasCauseInstanceOf(IllegalStateException.class);
      Eventually.untilNoClientThreadIsLeft();
    }
  }

  @Test
  void eachCallInheritsFromItsOwnCallerEvenAfterQueueing() throws Exception {
    InheritableThreadLocal<Integer> tenant = new InheritableThreadLocal<>();
    CompletableFuture<Boolean> gate = new CompletableFuture<>();
    List<CompletableFuture<Integer>> seen = new ArrayList<>();
    try (var server = mute();
        var client = server.client().build()) {
      for (int i = 0; i < 400; i++) {
        tenant.set(i);
        seen.add(client.async(c -> gate.join() ? tenant.get() : -1));
      }
      gate.complete(true);

      assertThat(seen.stream().map(CompletableFuture::join))
          .containsExactlyElementsOf(IntStream.range(0, 400).boxed().toList());
    } finally {
      tenant.remove();
    }
  }

  @Test
  void aStageMayWaitForAnotherFuture() throws Exception {
    CompletableFuture<Integer> gate = new CompletableFuture<>();
    try (var server = mute();
        var client = server.client().build()) {
      List<CompletableFuture<Integer>> all = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        all.add(client.async(c -> gate.join()).thenApply(one -> client.async(c -> one).join()));
        all.add(
            client
                .async(c -> 1 / (gate.join() - 1))
                .exceptionally(e -> client.async(c -> 1).join()));
      }
      gate.complete(1);

      assertThat(all.stream().map(CompletableFuture::join)).hasSize(200).containsOnly(1);
    }
  }

  @Test
  void closingTheClientLeavesTheUsersStageAlone() throws Exception {
    CompletableFuture<Boolean> gate = new CompletableFuture<>();
    CompletableFuture<Boolean> inStage = new CompletableFuture<>();
    CompletableFuture<Boolean> isClosed = new CompletableFuture<>();
    CompletableFuture<Boolean> wasInterrupted;
    try (var server = mute();
        var client = server.client().build()) {
      wasInterrupted =
          client
              .async(c -> gate.join())
              .thenApply(done -> inStage.complete(true) && isClosed.join() && Thread.interrupted());
      gate.complete(true);
      inStage.join();
    }
    isClosed.complete(true);

    assertThat(wasInterrupted.get()).isFalse();
  }

  @Test
  void whatTheFunctionItselfThrowsAfterTheClosingPassesThrough() throws Exception {
    var own = new IllegalStateException("My own");
    try (var server = mute();
        var client = server.client().build()) {
      CompletableFuture<Object> result =
          client.async(
              c -> {
                c.close();
                throw own;
              });
      assertThat(result.handle((value, e) -> e).get()).isSameAs(own);
    }
  }
}
