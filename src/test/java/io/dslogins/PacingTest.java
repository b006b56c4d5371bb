package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.RateLimitException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PacingTest extends Stubbed {
  @Test
  void byDefaultNoSecondHoldsMoreThan20RequestsRetriesIncluded() {
    replies(json(503, ""), json(503, ""), json(200, LOGIN));
    List<Long> starts = new ArrayList<>();
    try (var paced =
        SupermetricsClient.builder()
            .apiKey(KEY)
            .baseUrl(url())
            .ticker(ticker)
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

  @Test
  void aWriteIsNotSentWithLessTimeLeftThanRecentRepliesTook() throws Exception {
    RawServer.Script slow =
        peer -> {
          for (int i = 0; i < 9; i++) {
            peer.read();
            ticker.advance(Duration.ofMillis(300));
            peer.ok(REVOKED);
          }
        };
    try (var raw = new RawServer(slow);
        var paced =
            raw.client()
                .ticker(ticker)
                .maxRequestsPerSecond(1)
                .timeout(Duration.ofMillis(900))
                .build()) {
      paced.logins().revoke("a");
      // Its turn comes in 720 ms, which is inside the timeout but leaves only 180 ms.
      var refused =
          catchThrowableOfType(CallTimeoutException.class, () -> paced.logins().revoke("b"));
      assertThat(refused.isRetryable()).isTrue();
      assertThat(refused).hasMessageContaining("was not sent");
      assertThat(ticker.sleeps).as("it was refused at once").isEmpty();
      assertThat(raw.heads).hasSize(1);
      ticker.advance(Duration.ofMillis(500));
      assertThat(paced.logins().revoke("b")).isTrue();
    }
  }
}
