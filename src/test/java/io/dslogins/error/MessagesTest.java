package io.dslogins.error;

import static io.dslogins.testing.FakeTicker.withTicker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feign.Param;
import feign.RequestLine;
import io.dslogins.Logins;
import io.dslogins.internal.call.Ticker;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Stubbed;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A message says which call failed, and what to do about it. */
class MessagesTest extends Stubbed {
  interface HandWritten {
    @RequestLine("GET /hooks/{secret}")
    String hook(@Param("secret") String secret);
  }

  @Test
  void everyKindOfFailureNamesTheIdInTheRoute() {
    var hurried =
        client(b -> withTicker(b, Ticker.SYSTEM).maxRetries(0).timeout(Duration.ofSeconds(1)));
    for (var reply :
        List.of(
            json(500, "{'error':'LOGIN_REVOKE_FAILED'}"),
            json(200, "<html>"),
            json(200, "{'data':{}}"),
            json(200, "").withFault(com.github.tomakehurst.wiremock.http.Fault.EMPTY_RESPONSE),
            json(200, REVOKED).withFixedDelay(3000),
            json(429, "").withHeader("Retry-After", "60"),
            json(200, REVOKED))) {
      replies(reply);
      assertThatThrownBy(() -> hurried.logins().revoke("dsl_77"))
          .hasMessageStartingWith("revokeLogin(dsl_77) ");
    }
  }

  @Test
  void aFailedLoginOfASyncAndALoginThatCannotBeRenewedAreNamed() {
    replies(json(404, "{'error':'LOGIN_NOT_FOUND'}"));
    Login login =
        Login.builder().loginId("dsl_2").dsInfo(DataSource.builder().dsId("FA").build()).build();
    assertThat(client.accountsOf(List.of(login)).findFirst().orElseThrow().getFailure())
        .hasMessageStartingWith("listAccounts(dsl_2) failed");
    assertThatThrownBy(() -> client.loginLinks().renew(login))
        .hasMessageStartingWith("The login dsl_2 has no username");
  }

  @Test
  void aValueThatMayBeSecretIsNotNamed() {
    replies(json(404, ""));
    Logins logins = client(b -> b.apiKey("key_hunter2")).logins();
    assertThatThrownBy(() -> logins.get("key_hunter2"))
        .hasMessageStartingWith("getLogin([redacted])");
    assertThatThrownBy(() -> client.api(HandWritten.class).hook("hunter2"))
        .hasMessageStartingWith("hook failed");
  }

  @Test
  void tooManyLinksSaysToCloseSome() {
    replies(json(403, "{'error':'LINK_LIMIT_EXCEEDED'}"));
    assertThatThrownBy(() -> client.loginLinks().create(NewLoginLink.builder().dsId("AW").build()))
        .isInstanceOf(PermissionException.class)
        .hasMessageEndingWith("open links: close some, or let them expire.");
  }

  @Test
  void onlyA404WithoutTheApisOwnCodePointsToTheBaseUrl() {
    try (Sandbox sandbox = Sandbox.start()) {
      var lost = client(b -> b.apiKey(sandbox.apiKey()).baseUrl(sandbox.baseUrl() + "/x"));
      assertThatThrownBy(() -> lost.logins().get("dsl_1")).hasMessageContaining("base URL");
    }
    replies(json(404, "{'error':'LOGIN_NOT_FOUND'}"));
    assertThatThrownBy(() -> client.logins().get("dsl_1")).hasMessageNotContaining("base URL");
  }
}
