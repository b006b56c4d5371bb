package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.model.Revocation;
import io.dslogins.model.RevocationResponse;
import io.dslogins.model.User;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OffboardingTest extends Staged {
  /** Ann has one login by her username, and one that she authenticated under another. */
  @BeforeEach
  void addAnn() {
    Login shared =
        client.logins().get("dsl_2").toBuilder()
            .loginId("shared")
            .username("1234")
            .authUserInfo(User.builder().userId("usr_2").email("ANN@example.com").build())
            .build();
    sandbox
        .addLogin(
            client.logins().get("dsl_1").toBuilder()
                .loginId("own")
                .username("Ann@Example.com")
                .build())
        .addLogin(shared);
    client.loginLinks().renew(shared);
    client
        .loginLinks()
        .create(NewLoginLink.builder().dsId("LIA").requireUsername("aNN@example.com").build());
    client.loginLinks().create(NewLoginLink.builder().dsId("AW").requireUsername("1234").build());
    client.loginLinks().create(NewLoginLink.builder().dsId("FA").build());
  }

  private boolean offboard(SupermetricsClient through, boolean dryRun) {
    return new Offboarding(through, "ann@example.com", dryRun, report).run();
  }

  private Stream<String> revoked() {
    return client.logins().list().stream()
        .filter(login -> login.getRevokedTime() != null)
        .map(Login::getLoginId);
  }

  @Test
  void herLinksAreClosedHerLoginsRevokedAndASecondRunHasNothingToDo() {
    assertThat(offboard(client, false)).isTrue();
    assertThat(reported().lines())
        .containsExactly(
            "Found 2 logins.",
            "close lnk_4: done",
            "close lnk_5: done",
            "revoke own: done",
            "revoke shared: done");
    assertThat(revoked()).containsExactly("dsl_5", "own", "shared");
    assertThat(openLinks()).map(LoginLink::getLinkId).containsExactly("lnk_6", "lnk_7");
    assertThat(offboard(client, false)).isTrue();
    assertThat(reported().lines()).containsExactly("Found 2 logins.");
  }

  @Test
  void aDryRunOnlyReads() {
    int before = sandbox.requests().size();
    assertThat(offboard(client, true)).isTrue();
    assertThat(reported().lines().skip(1)).hasSize(4).allMatch(line -> line.endsWith("dry run"));
    assertThat(sandbox.requests().stream().skip(before))
        .map(RecordedRequest::getMethod)
        .containsOnly("GET");
  }

  @Test
  void afterAnUnknownOutcomeTheLoginItselfDecidesAndASecondRunFinishes() {
    sandbox
        .script(Fault.error(500, "LINK_UPDATE_FAILED").on("closeLink"))
        .script(Fault.lostReply().on("revokeLogin").forLogin("own"))
        .script(Fault.error(500, "LOGIN_REVOKE_FAILED").on("revokeLogin").forLogin("shared"));
    assertThat(offboard(client, false)).isFalse();
    assertThat(reported())
        .contains("close lnk_4: FAILED", "revoke own: done", "revoke shared: FAILED");
    assertThat(offboard(client, false)).isTrue();
    assertThat(reported().lines())
        .containsExactly("Found 2 logins.", "close lnk_4: done", "revoke shared: done");
  }

  @Test
  void afterAResultOfFalseTheLoginItselfDecides() {
    var no = RevocationResponse.builder().data(Revocation.builder().result(false).build()).build();
    feign.ResponseInterceptor sayingNo =
        (call, next) -> call.returnType() == RevocationResponse.class ? no : next.next(call);
    sandbox.script(Fault.error(500, "ANY").on("revokeLogin").forLogin("shared"));
    try (var doubting =
        sandbox.clientBuilder().feign(f -> f.responseInterceptor(sayingNo)).build()) {
      assertThat(offboard(doubting, false)).isFalse();
    }
    assertThat(reported()).contains("revoke own: done", "revoke shared: FAILED");
  }

  @Test
  void aBlankNameIsRefusedAndAnUnknownOneIsReported() {
    assertThatIllegalArgumentException()
        .isThrownBy(new Offboarding(client, "", false, report)::run);
    assertThat(new Offboarding(client, "anne@example.com", false, report).run()).isTrue();
    assertThat(reported()).contains("Found 0 logins");
  }

  @Test
  void theCommandTakesOnePersonAndItsFlagInEitherOrder() {
    var revoking = new Offboarding(client, "ann", false, report);
    assertThat(Offboarding.of(client, report, "ann", "--revoke")).isEqualTo(revoking);
    assertThat(Offboarding.of(client, report, "--revoke", "ann")).isEqualTo(revoking);
    assertThat(Offboarding.of(client, report, "ann").dryRun()).isTrue();
    for (String[] args : new String[][] {{}, {"--revoke"}, {"ann", "bob"}, {"ann", "--revok"}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Offboarding.of(client, report, args))
          .withMessageStartingWith("Usage:");
    }
  }
}
