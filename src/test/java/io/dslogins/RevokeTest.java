package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.ServerException;
import io.dslogins.testing.Stubbed;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevokeTest extends Stubbed {
  private static final String NOT_REVOKED = "{'meta':{'request_id':'r1'},'data':{'result':false}}";

  @Test
  void aRevokeThatTheApiConfirmsCostsOneRequest() {
    for (var reply : List.of(json(200, REVOKED), json(204, ""))) {
      replies(reply);
      assertThat(client.logins().revoke("dsl_1")).isTrue();
      assertThat(requests()).hasSize(1);
    }
  }

  @Test
  void aLoginThatIsStillLiveThrows() {
    replies(json(200, NOT_REVOKED), json(200, LOGIN));
    var e = catchThrowableOfType(ServerException.class, () -> client.logins().revoke("dsl_1"));
    assertThat(e).hasMessageContainingAll("dsl_1", "still live");

    assertThat(e.isOutcomeUnknown()).isFalse();
    assertThat(requests()).map(sent -> sent.getMethod().getName()).containsExactly("DELETE", "GET");
  }

  @Test
  void aLoginThatWasRevokedOrGoneAlreadyGivesFalse() {
    for (var login :
        List.of(
            json(200, "{'data':{'login_id':'dsl_1','revoked_time':'2020-01-01T00:00:00Z'}}"),
            json(404, "{'error':'LOGIN_NOT_FOUND'}"))) {
      replies(json(200, NOT_REVOKED), login);
      assertThat(client.logins().revoke("dsl_1")).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {403, 404, 503})
  void aLoginThatCannotBeReadIsNotTakenForGone(int status) {
    replies(json(200, NOT_REVOKED), json(status, "<h1>No</h1>"));
    assertThatThrownBy(() -> client.logins().revoke("dsl_1")).isInstanceOf(ApiException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'data':{}}", ""})
  void aReplyWithNoAnswerLeavesTheOutcomeUnknown(String body) {
    reply(body);
    var e = catchThrowableOfType(MalformedReplyException.class, () -> client.logins().revoke("a"));
    assertThat(e.isOutcomeUnknown()).isTrue();
  }
}
