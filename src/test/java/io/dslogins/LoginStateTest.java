package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.model.Login;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
