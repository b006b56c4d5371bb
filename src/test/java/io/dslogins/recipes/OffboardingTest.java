package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.testing.Staged;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffboardingTest extends Staged {
  private static final String NINA = "10158822334455";

  private boolean run(String... args) {
    return new Offboarding(client, report).run(args);
  }

  private Stream<String> revoked() {
    return client.logins().list().stream()
        .filter(login -> login.getRevokedTime() != null)
        .map(Login::getLoginId);
  }

  private String link(String dsId, String username) {
    return client
        .loginLinks()
        .create(NewLoginLink.builder().dsId(dsId).requireUsername(username).build())
        .getLinkId();
  }

  @Test
  void findingTheAdminWhoMadeTheLinksOnlyReadsAndWarnsOfEachCustomer() {
    link("AW", "");
    assertThat(requestsOf(() -> assertThat(run("find", "owner@example.com")).isTrue()))
        .map(RecordedRequest::getMethod)
        .containsOnly("GET");
    assertThat(reported().lines())
        .hasSize(14)
        .allMatch(line -> line.contains("may be a customer's"))
        .anyMatch(
            line ->
                line.startsWith(
                    "login dsl_8: source AW, username ads@bakery.example.com, display name Bakery, shared false, revoked false."))
        .anyMatch(line -> line.startsWith("link lnk_4: source AW, for anyone."));
    assertThat(revoked()).containsExactly("dsl_5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nina@example.com",
        "NINA@example.com ",
        "nina@example.com\r",
        "\uFEFFnina@example.com\u00A0",
        NINA
      })
  void aLeaverWhoseUsernameIsANumberIsFoundWithHerTwinAndHerLink(String person) {
    sandbox.addLogin(
        client.logins().get("dsl_9").toBuilder().loginId("twin").username(NINA).build());
    link("FA", NINA);
    assertThat(run("find", person)).isTrue();
    assertThat(reported().lines())
        .noneMatch(line -> line.contains("WARNING"))
        .map(line -> line.split(":", 2)[0])
        .containsExactly("login dsl_6", "login twin", "link lnk_4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nnia@example.com", "ina@example.com", "nina@example", ".*"})
  void findingNothingIsAFailure(String person) {
    assertThat(run("find", person)).isFalse();
    assertThat(reported()).startsWith("Nothing was found");
  }

  @Test
  void aUsernameCannotForgeALine() {
    sandbox.addLogin(
        Login.builder().loginId("odd").username("Eve <eve@example.com>\nlogin dsl_1").build());
    assertThat(run("find", "eve@example.com")).isTrue();
    assertThat(reported().lines()).hasSize(1);
  }

  @Test
  void revokingTouchesOnlyTheLoginAndTheLinksThatWouldBringItBack() {
    String hers = link("LIA", "TOM@example.com");
    List<String> others =
        List.of(link("FA", "tom@example.com"), link("LIA", ""), link("LIA", "b2b@example.com"));
    sandbox.addLink(
        LoginLink.builder()
            .linkId("used")
            .dsId("LIA")
            .statusCode(LoginLinkStatus.OPEN)
            .loginId("dsl_12")
            .build());
    assertThat(run("revoke", "dsl_12")).isTrue();
    assertThat(reported().lines())
        .containsExactly(
            "revoke dsl_12: done",
            "close " + hers + ": done",
            "close used: done. It was used for dsl_12.");
    assertThat(revoked()).containsExactly("dsl_5", "dsl_12");
    assertThat(openLinks()).map(LoginLink::getLinkId).isEqualTo(others);
    assertThat(requestsOf(() -> assertThat(run("revoke", "dsl_12")).isTrue()))
        .map(RecordedRequest::getMethod)
        .containsOnly("GET");
  }

  @Test
  void aKeyThatMayNotReadLinksStillRevokesAndSaysWhatIsLeft() {
    sandbox.addKey("narrow", "ds_logins_read", "ds_logins_write");
    var offboarding = new Offboarding(client.withOptions(o -> o.apiKey("narrow")), report);
    assertThat(offboarding.run("find", "nina@example.com")).isFalse();
    assertThat(offboarding.run("revoke", "dsl_6", "dsl_7")).isFalse();
    assertThat(revoked()).containsExactly("dsl_5", "dsl_6", "dsl_7");
    assertThat(reported())
        .containsSubsequence(
            "login dsl_6", "revoke dsl_7: done", "LINKS_INCOMPLETE: listLinks failed");
  }

  @Test
  void whateverTheReplySaysTheLoginItselfDecides() {
    sandbox
        .script(Fault.lostReply().on("revokeLogin").forLogin("dsl_1"))
        .script(Fault.error(500, "LOGIN_REVOKE_FAILED").on("revokeLogin").forLogin("dsl_2"))
        .script(
            Fault.reply(200, "{\"data\":{\"result\":false}}").on("revokeLogin").forLogin("dsl_3"))
        .script(
            Fault.reply(200, "{\"data\":{\"result\":true}}").on("revokeLogin").forLogin("dsl_4"));
    assertThat(run("revoke", "dsl_1", "dsl_2", "dsl_3", "dsl_4")).isFalse();
    assertThat(reported())
        .contains("dsl_1: done", "NOT_REVOKED dsl_2", "NOT_REVOKED dsl_3", "NOT_REVOKED dsl_4");
    assertThat(run("revoke", "dsl_1", "dsl_2", "dsl_3", "dsl_4")).isTrue();
  }

  @Test
  void aMistypedIdFailsAloneAndAFailureOfTheKeyStopsTheRest() {
    sandbox.script(Fault.error(401, "API_KEY_INVALID").forLogin("dsl_2"));
    assertThat(run("revoke", "dsl_99", "nina@example.com", "dsl_1\r", "dsl_2", "dsl_3")).isFalse();
    assertThat(reported())
        .containsSubsequence(
            "dsl_1: done", "NOT_REVOKED dsl_99", "NOT_REVOKED nina@example.com", "NOT_TRIED dsl_3");
    assertThat(revoked()).containsExactly("dsl_1", "dsl_5");
  }

  @Test
  void closingActsOnTheLinksGivenAndChecksEach() {
    List<String> ids = List.of(link("AW", ""), link("AW", ""), link("AW", ""));
    sandbox
        .script(Fault.lostReply().on("closeLink"))
        .script(Fault.error(500, "LINK_UPDATE_FAILED").on("closeLink"));
    assertThat(run("close", ids.get(0), ids.get(1))).isFalse();
    assertThat(reported()).contains(ids.get(0) + ": done", "NOT_CLOSED " + ids.get(1));
    assertThat(run("close", ids.get(0), ids.get(1))).isTrue();
    assertThat(openLinks()).map(LoginLink::getLinkId).containsExactly(ids.get(2));
  }

  @Test
  void withAThousandLoginsOrLinksItDoesItsWorkButIsNotSure() {
    fillTeamTo(1000, "dsl_1");
    assertThat(run("find", "nina@example.com")).isFalse();
    assertThat(reported()).contains("login dsl_6", "LOGINS_INCOMPLETE");
    link("FA", NINA);
    fillLinksTo(1000);
    assertThat(run("revoke", "dsl_6")).isFalse();
    assertThat(reported()).contains("revoke dsl_6: done", "close lnk_4: done", "LINKS_INCOMPLETE");
  }

  @Test
  void anyOtherCommandGetsTheUsageAndSendsNothing() {
    for (String[] args :
        new String[][] {
          {}, {"find"}, {"find", " "}, {"find", "a", "b"}, {"revoke"}, {"ann", "--revoke"}
        }) {
      assertThat(run(args)).isFalse();
      assertThat(reported()).startsWith("Usage:");
    }
    assertThat(sandbox.requests()).isEmpty();
  }
}
