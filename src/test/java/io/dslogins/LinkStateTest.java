package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.NotFoundException;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.testing.Stubbed;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkStateTest extends Stubbed {
  @ParameterizedTest
  @CsvSource({
    "OPEN,     , OPEN",
    "OPEN,    1, OPEN",
    "OPEN,    0, ENDED",
    "CLOSED,  1, ENDED",
    "EXPIRED,  , ENDED",
    "PAUSED,  1, UNKNOWN",
    ",         , UNKNOWN",
    ",       -1, ENDED"
  })
  void theStatusAndTheExpiryDecide(String status, Integer secondsLeft, LinkState expected) {
    LoginLink link =
        LoginLink.builder()
            .linkId("a")
            .statusCode(status == null ? null : LoginLinkStatus.of(status))
            .expiryTime(
                secondsLeft == null
                    ? null
                    : Instant.ofEpochSecond(secondsLeft).atOffset(ZoneOffset.UTC))
            .build();
    assertThat(LinkState.of(link, Instant.EPOCH)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({", false", "'', false", "dsl_1, true"})
  void aLinkIsUsedIfItNamesALogin(String loginId, boolean isUsed) {
    assertThat(LinkState.isUsed(LoginLink.builder().linkId("a").loginId(loginId).build()))
        .isEqualTo(isUsed);
  }

  @Test
  void findIsEmptyOnlyIfTheApiSaysThatTheLinkDoesNotExist() {
    replies(
        json(200, "{'data':{'link_id':'a'}}"),
        json(404, "{'error':'LINK_NOT_FOUND'}"),
        json(404, "<h1>Not here</h1>"));
    assertThat(client.loginLinks().find("a")).map(LoginLink::getLinkId).hasValue("a");
    assertThat(client.loginLinks().find("a")).isEmpty();
    assertThatThrownBy(() -> client.loginLinks().find("a")).isInstanceOf(NotFoundException.class);
  }
}
