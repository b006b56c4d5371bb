package io.dslogins.internal.call;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.tomakehurst.wiremock.http.Fault;
import io.dslogins.Logins;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.ServerException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.testing.Stubbed;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetriesTest extends Stubbed {
  @ParameterizedTest
  @ValueSource(ints = {408, 429, 500, 502, 503, 504, 507, 520})
  void aReadIsRetriedOnAPassingStatus(int status) {
    replies(json(status, ""), json(status, ""), json(200, LOGIN));
    assertThat(client.api(LoginsApi.class).getLogin("dsl_1").getData().getLoginId())
        .isEqualTo("dsl_1");
    assertThat(requests()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 403, 404, 409, 422, 501})
  void aReadIsNotRetriedOnALastingStatus(int status) {
    replies(json(status, ""));
    assertThat(
            catchThrowableOfType(ApiException.class, () -> client.logins().list())
                .isOutcomeUnknown())
        .isFalse();
    assertThat(requests()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void aBrokenConnectionRetriesAReadButNotAWrite(Fault fault) {
    replies(aResponse().withFault(fault), json(200, LOGIN));
    assertThat(client.logins().find("dsl_1")).isPresent();

    replies(aResponse().withFault(fault), json(200, REVOKED));
    assertThatThrownBy(() -> client.logins().revoke("dsl_1"))
        .isInstanceOf(TransportException.class)
        .hasMessageContaining("outcome is unknown");
    assertThat(requests()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {408, 500, 502, 503, 504})
  void aWriteThatMayHaveRunIsNotResent(int status) {
    replies(json(status, "").withHeader("Retry-After", "0"), json(200, REVOKED));
    assertThat(
            catchThrowableOfType(ApiException.class, () -> client.logins().revoke("a"))
                .isOutcomeUnknown())
        .isTrue();
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aWriteIsRetriedAfterA429() {
    replies(json(429, ""), json(200, REVOKED));
    assertThat(client.logins().revoke("dsl_1")).isTrue();
  }

  @Test
  void backoffDoublesWithJitterAndStopsAtMaxRetries() {
    replies(json(503, ""));
    assertThatThrownBy(() -> client(b -> b.maxRetries(5)).logins().list())
        .isInstanceOf(ServerException.class);
    assertThat(requests()).hasSize(6);
    assertThat(ticker.sleeps).hasSize(5);
    for (int i = 0; i < 5; i++) {
      assertThat(ticker.sleeps.get(i).toMillis()).isBetween(125L << i, 250L << i);
    }
    assertThat(ticker.sleeps)
        .extracting(Duration::toMillis)
        .isNotEqualTo(List.of(250L, 500L, 1000L, 2000L, 4000L));
  }

  @Test
  void retriesStopAtTheDeadlineWithTheLastFailure() {
    replies(json(503, ""));
    assertThatThrownBy(
            () -> client(b -> b.maxRetries(99).timeout(Duration.ofSeconds(2))).logins().list())
        .isInstanceOf(ServerException.class);
    assertThat(ticker.elapsed()).isLessThan(Duration.ofSeconds(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "Mon, 02 Mar 2026 09:15:07 GMT", "Monday, 02-Mar-26 09:15:07 GMT"})
  void retryAfterIsHonouredAsSecondsOrAsADateOnTheServersClock(String value) {
    replies(
        json(503, "")
            .withHeader("Retry-After", value)
            .withHeader("Date", "Mon, 02 Mar 2026 09:15:00 GMT"),
        json(200, LOGIN));
    client.logins().get("dsl_1");
    assertThat(ticker.elapsed()).isEqualTo(Duration.ofSeconds(7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "-5", "Mon, 02 Mar 1998 09:15:07 GMT"})
  void aUselessRetryAfterLeavesTheBackoff(String value) {
    replies(json(429, "").withHeader("Retry-After", value), json(200, LOGIN));
    client.logins().get("dsl_1");
    assertThat(ticker.elapsed()).isBetween(Duration.ofMillis(125), Duration.ofMillis(250));
  }

  @Test
  void aRetryAfterPastTheDeadlineThrowsAtOnce() {
    replies(json(429, "").withHeader("Retry-After", "120"));
    var e = catchThrowableOfType(RateLimitException.class, () -> client.logins().list());
    assertThat(e.getRetryAfter()).isEqualTo(Duration.ofMinutes(2));
    assertThat(e).hasMessageContaining("120 s");
    assertThat(ticker.sleeps).isEmpty();
  }

  @Test
  void anAbsurdRetryAfterHoldsTheClientForAnHourAtMost() {
    replies(json(429, "").withHeader("Retry-After", "9".repeat(40)), json(200, LOGIN));
    assertThatThrownBy(() -> client.logins().list()).isInstanceOf(RateLimitException.class);
    ticker.advance(Duration.ofHours(1));
    assertThat(client.logins().find("dsl_1")).isPresent();
  }

  @Test
  void theProviderIsAskedOnceForEachAttempt() {
    replies(json(503, ""), json(401, ""), json(200, LOGIN));
    AtomicInteger asked = new AtomicInteger();
    client(b -> b.tokenProvider(() -> "token" + asked.incrementAndGet())).logins().get("dsl_1");
    assertThat(requests())
        .extracting(r -> r.getHeader("Authorization"))
        .containsExactly("Bearer token1", "Bearer token2", "Bearer token3");
  }

  @Test
  void a401IsTriedOnceMoreAndOnlyWithANewToken() {
    replies(
        json(401, "{'error':'ACCESS_TOKEN_INVALID'}")
            .withHeader("WWW-Authenticate", "Basic realm=x"));
    assertThatThrownBy(() -> client(b -> b.tokenProvider(() -> "same")).logins().revoke("a"))
        .isInstanceOf(AuthenticationException.class);
    assertThat(requests()).hasSize(1);

    AtomicInteger asked = new AtomicInteger();
    var changing =
        client(b -> b.maxRetries(0).tokenProvider(() -> "token" + asked.incrementAndGet()));
    assertThatThrownBy(() -> changing.logins().revoke("a"))
        .hasMessageContaining("ACCESS_TOKEN_INVALID");
    assertThat(requests()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "400, false, false",
    "401, false, false",
    "404, false, false",
    "408, true, false",
    "429, true, true",
    "500, true, false",
    "501, false, false",
    "503, true, false",
    "200, false, false"
  })
  void isRetryableSaysWhetherARepeatIsSafeAndMightSucceed(int status, boolean read, boolean write) {
    replies(json(status, ""));
    Logins logins = client(b -> b.maxRetries(0)).logins();
    assertThat(catchThrowableOfType(SupermetricsException.class, logins::list).isRetryable())
        .isEqualTo(read);
    assertThat(
            catchThrowableOfType(SupermetricsException.class, () -> logins.revoke("a"))
                .isRetryable())
        .isEqualTo(write);
  }

  @Test
  void aLostReplyIsRetryableOnlyForARead() {
    replies(aResponse().withFault(Fault.EMPTY_RESPONSE));
    Logins logins = client(b -> b.maxRetries(0)).logins();
    assertThat(catchThrowableOfType(TransportException.class, logins::list).isRetryable()).isTrue();
    assertThat(
            catchThrowableOfType(TransportException.class, () -> logins.revoke("a")).isRetryable())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "200, SERVICE_UNAVAILABLE",
    "200, TOO_MANY_REQUESTS",
    "200, NEW_CODE",
    "302, X",
    "404, X",
    "408, X",
    "409, X",
    "429, X",
    "500, X",
    "501, X",
    "505, X",
    "507, X",
    "520, X",
    "599, X"
  })
  void theClientRetriesExactlyWhatIsRetryable(int status, String code) {
    for (Runnable call :
        List.<Runnable>of(() -> client.logins().list(), () -> client.logins().revoke("a"))) {
      replies(json(status, "{'error':'" + code + "'}"));

      var e = catchThrowableOfType(ApiException.class, call::run);

      assertThat(requests()).hasSize(e.isRetryable() ? 3 : 1);
    }
  }

  @Test
  void aRefusedTokenInsideA200IsRenewedAsAfterA401() {
    replies(json(200, "{'error':'ACCESS_TOKEN_INVALID'}"), json(200, LOGIN));
    Iterator<String> tokens = List.of("stale", "fresh").iterator();
    assertThat(client(b -> b.tokenProvider(tokens::next)).logins().find("dsl_1")).isPresent();
    assertThat(requests())
        .map(sent -> sent.getHeader("Authorization"))
        .containsExactly("Bearer stale", "Bearer fresh");
  }
}
