package io.dslogins.internal.call;

import static io.dslogins.testing.FakeTicker.withTicker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.RateLimitException;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.Stubbed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacingTest extends Stubbed {
  @Test
  void byDefaultNoSecondHoldsMoreThan20RequestsRetriesIncluded() {
    replies(json(503, ""), json(503, ""), json(200, LOGIN));
    List<Long> starts = new ArrayList<>();
    try (var paced =
        withTicker(SupermetricsClient.builder().apiKey(KEY).baseUrl(url()), ticker)
            .listener(attempt -> starts.add(ticker.nanoTime()))
            .build()) {
      for (int i = 0; i < 50; i++) {
        (i % 2 == 0 ? paced : paced.withOptions(o -> o.apiKey("other"))).logins().get("dsl_1");
      }
    }
    assertThat(starts).hasSize(52);
    for (int i = 20; i < starts.size(); i++) {
      assertThat(starts.get(i) - starts.get(i - 20)).isGreaterThan(1_000_000_000L);
      assertThat(starts.get(i) - starts.get(i - 1)).as("no burst").isGreaterThan(37_000_000L);
    }
    assertThat(starts.get(51) - starts.get(31)).isLessThan(1_050_000_000L);
  }

  @Test
  void threadsShareOnePace() throws Exception {
    reply(LOGIN);
    var paced = client(b -> b.maxRequestsPerSecond(10));
    Callable<Object> call = () -> paced.logins().get("dsl_1");
    ExecutorService threads = Executors.newFixedThreadPool(8);
    for (Future<Object> result : threads.invokeAll(Collections.nCopies(41, call))) {
      result.get();
    }
    threads.shutdown();
    assertThat(ticker.elapsed()).isGreaterThan(Duration.ofSeconds(4));
  }

  @Test
  void aSlowStartDoesNotBunchTheNextRequestAgainstIt() {
    reply(LOGIN);
    List<Duration> delays = new ArrayList<>(List.of(Duration.ofSeconds(5), Duration.ZERO));
    var paced =
        client(
            b ->
                b.maxRequestsPerSecond(1)
                    .tokenProvider(
                        () -> {
                          ticker.advance(delays.remove(0));
                          return KEY;
                        }));
    paced.logins().get("dsl_1");
    paced.logins().get("dsl_1");
    assertThat(ticker.elapsed()).isGreaterThan(Duration.ofSeconds(6));
  }

  @Test
  void pacingOffNeverSleeps() {
    reply(LOGIN);
    client.logins().get("dsl_1");
    client.logins().get("dsl_1");
    assertThat(ticker.sleeps).isEmpty();
  }

  @Test
  void aTurnThatLiesPastTheDeadlineIsATimeoutAndSendsNothing() {
    reply(REVOKED);
    var paced = client(b -> b.maxRequestsPerSecond(1).timeout(Duration.ofMillis(500)));
    paced.logins().revoke("a");
    var e = catchThrowableOfType(CallTimeoutException.class, () -> paced.logins().revoke("b"));
    assertThat(e.isOutcomeUnknown()).isFalse();
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aCallThatIsRefusedBehindOthersAtThePaceNamesThePace() {
    reply(LOGIN);
    CompletableFuture<Void> atThePace = new CompletableFuture<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    Ticker stuck =
        new Ticker() {
          @Override
          public long nanoTime() {
            return 0;
          }

          @Override
          public void sleep(long nanos, CountDownLatch wake) {
            atThePace.complete(null);
            released.join();
          }
        };
    var paced = client(b -> withTicker(b, stuck).maxRequestsPerSecond(1).maxConnections(1));
    paced.logins().get("a");
    var queued = paced.async(c -> c.logins().get("b"));
    atThePace.join();

    var hurried = paced.withOptions(o -> o.timeout(Duration.ofMillis(20)));
    Throwable refusal = catchThrowable(() -> hurried.logins().get("c"));
    released.complete(null);

    assertThat(refusal).hasMessageContaining("its turn under the rate limit");
    assertThat(queued.join()).isNotNull();
  }

  @Test
  void a429HoldsBackOtherCallsToo() {
    replies(json(429, "").withHeader("Retry-After", "9"), json(200, LOGIN));
    assertThatThrownBy(() -> client.withOptions(o -> o.maxRetries(0)).logins().list())
        .isInstanceOf(RateLimitException.class);

    var hurried = client.withOptions(o -> o.timeout(Duration.ofSeconds(1)));
    var held = catchThrowableOfType(RateLimitException.class, () -> hurried.logins().get("dsl_1"));
    assertThat(held.getRetryAfter()).isEqualTo(Duration.ofSeconds(9));
    assertThat(requests()).hasSize(1);

    client.logins().get("dsl_1");
    assertThat(ticker.elapsed()).isEqualTo(Duration.ofSeconds(9));
  }

  @Test
  void a429HoldsOnlyItsOwnKey() {
    replies(json(429, "").withHeader("Retry-After", "600"), json(200, LOGIN));
    var small = client(b -> b.maxConnections(1));
    assertThatThrownBy(() -> small.logins().list()).isInstanceOf(RateLimitException.class);
    assertThat(small.withOptions(o -> o.apiKey("other")).logins().find("dsl_1")).isPresent();
    assertThatThrownBy(() -> small.withOptions(o -> o.tokenProvider(() -> KEY)).logins().list())
        .hasMessageContaining("was not sent");
    assertThat(ticker.sleeps).isEmpty();
    assertThat(requests()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"30000, 3000", "4000, 1000", "1200, 600"})
  void aCallThatQueuesIsSentOnlyWithItsReserveLeft(long timeout, long reserve) {
    String wait = "" + (timeout - reserve) / 1000.0;
    replies(json(429, "").withHeader("Retry-After", wait), json(200, REVOKED));
    Logins logins = client(b -> b.maxRetries(0).timeout(Duration.ofMillis(timeout))).logins();
    assertThatThrownBy(() -> logins.revoke("a")).isInstanceOf(RateLimitException.class);

    assertThatThrownBy(() -> logins.revoke("b")).hasMessageContaining("was not sent");
    assertThat(ticker.sleeps).as("it was refused at once").isEmpty();
    ticker.advance(Duration.ofMillis(1));
    assertThat(logins.revoke("b")).isTrue();
  }

  @Test
  void aCallThatMetNoQueueIsSentWithWhateverTimeItHas() {
    reply(REVOKED);
    Supplier<String> slow =
        () -> {
          ticker.advance(Duration.ofMillis(29_999));
          return KEY;
        };

    var paced = client(b -> b.maxRequestsPerSecond(20).tokenProvider(slow));

    assertThat(paced.logins().revoke("a")).isTrue();
  }

  @Test
  void aSlowReplyCostsLaterCallsNothing() throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          ticker.advance(Duration.ofSeconds(25));
          peer.ok(LOGIN);
          peer.read();
          peer.write("HTTP/1.1 503 No\r\nRetry-After: 2\r\nContent-Length: 0\r\n\r\n");
          peer.read();
          peer.ok(LOGIN);
        };
    try (var raw = new RawServer(script);
        var paced = withTicker(raw.client(), ticker).maxRequestsPerSecond(1).build()) {
      paced.logins().get("a");
      var hurried = paced.withOptions(o -> o.apiKey("other").timeout(Duration.ofSeconds(4)));

      assertThat(hurried.logins().find("b")).isPresent();
    }
  }
}
