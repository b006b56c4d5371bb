package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dslogins.model.Login;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SandboxExtension.class)
class LoginStateTest {
  private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

  private static OffsetDateTime at(Integer secondsFromNoon) {
    return secondsFromNoon == null
        ? null
        : NOON.plusSeconds(secondsFromNoon).atOffset(ZoneOffset.ofHours(9));
  }

  @ParameterizedTest
  @CsvSource({
    "  ,   ,      , ACTIVE",
    " 1,   , false, ACTIVE",
    " 1,   ,      , ACTIVE",
    "-1,   , true,  ACTIVE",
    " 0,   , false, EXPIRED",
    "-1,   ,      , UNKNOWN",
    "  ,  0, true,  REVOKED",
    "-9, -1, false, REVOKED",
    "  ,  2, false, REVOKED",
    "-1,  1, false, REVOKED"
  })
  void theStateFollowsTheDocumentedRule(
      Integer expiry, Integer revoked, Boolean refreshable, LoginState expected) {
    Login login =
        Login.builder()
            .loginId("a")
            .expiryTime(at(expiry))
            .revokedTime(at(revoked))
            .refreshable(refreshable)
            .build();
    assertThat(LoginState.of(login, NOON)).isEqualTo(expected);
  }

  @Test
  void loginsThatNeedOrMayNeedTheirOwnerComeSoonestFirst(
      Sandbox sandbox, SupermetricsClient client) {
    sandbox.addLogin(
        Login.builder()
            .loginId("unsure")
            .expiryTime(OffsetDateTime.now(ZoneOffset.UTC).plusDays(1))
            .build());
    Logins logins = client.logins();
    assertThat(logins.needingOwnerWithin(Duration.ZERO))
        .extracting(Login::getLoginId)
        .containsExactly("dsl_2");
    assertThat(logins.needingOwnerWithin(Duration.ofDays(7)))
        .extracting(Login::getLoginId)
        .containsExactly("dsl_2", "unsure", "dsl_4");
    logins.revoke("dsl_2");
    assertThat(logins.needingOwnerWithin(ChronoUnit.FOREVER.getDuration()))
        .extracting(Login::getLoginId)
        .containsExactly("unsure", "dsl_4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> logins.needingOwnerWithin(Duration.ofDays(-1)));
  }

  @Test
  void findAllNeedsBothTheUsernameAndTheDataSourceToMatch(
      Sandbox sandbox, SupermetricsClient client) {
    sandbox
        .addLogin(Login.builder().loginId("bare").build())
        .addLogin(client.logins().get("dsl_1").toBuilder().loginId("twin").build());
    assertThat(client.logins().findAll("ads@example.com", "AW"))
        .extracting(Login::getLoginId)
        .containsExactly("dsl_1", "twin");
    assertThat(client.logins().findAll("ads@example.com", "FA")).isEmpty();
  }
}
