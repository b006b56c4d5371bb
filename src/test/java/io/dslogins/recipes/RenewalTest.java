package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.LinkState;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.testing.Staged;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalTest extends Staged {
  private static final List<String> DUE = List.of("dsl_2@owners", "dsl_4@owners", "dsl_6@owners");

  private final Map<String, Instant> mailedUntil = new HashMap<>();
  private final Map<String, LoginLink> mailed = new LinkedHashMap<>();
  private Function<Login, Optional<String>> addressOf =
      login -> Optional.of(login.getLoginId() + "@owners");

  private boolean run(BiConsumer<String, LoginLink> mail) {
    return Renewal.run(client, addressOf, mailedUntil, mail, report);
  }

  private List<String> mailedByRun(boolean isDone) {
    mailed.clear();
    assertThat(run((address, link) -> assertThat(mailed.put(address, link)).isNull()))
        .isEqualTo(isDone);
    return List.copyOf(mailed.keySet());
  }

  private static void refuse(String address, LoginLink link) {
    throw new IllegalStateException("The mail is down.");
  }

  private Login.LoginBuilder like(String loginId) {
    return client.logins().get(loginId).toBuilder();
  }

  @Test
  void eachOwnerGetsOneLinkAtTheirAddressAndAnotherOnlyOnceItHasRunOut() {
    assertThat(mailedByRun(true)).isEqualTo(DUE);
    assertThat(mailed.get("dsl_6@owners").getRequireUsername()).isEqualTo("10158822334455");
    sandbox.completeLink(mailed.get("dsl_2@owners").getLinkId());
    sandbox.advance(Duration.ofDays(1));
    assertThat(mailedByRun(true)).isEmpty();
    sandbox.advance(Duration.ofDays(3));
    assertThat(mailedByRun(true)).containsExactly("dsl_4@owners", "dsl_6@owners");
  }

  @Test
  void aGoodTwinOrThirtyDaysEndTheReminders() {
    assertThat(mailedByRun(true)).doesNotContain("dsl_11@owners", "dsl_13@owners");
    client.logins().revoke("dsl_12");
    assertThat(mailedByRun(true)).containsExactly("dsl_11@owners");
    sandbox.advance(Duration.ofDays(21));
    assertThat(mailedByRun(true)).contains("dsl_2@owners").doesNotContain("dsl_11@owners");
  }

  @Test
  void twinsThatAreBothDueShareOneLinkAndOneMailEvenIfItsReplyIsLost() {
    sandbox.addLogin(like("dsl_2").loginId("twin").build());
    addressOf = login -> Optional.of(login.getUsername().toLowerCase(Locale.ROOT));
    sandbox.script(Fault.lostReply().on("createLink"));
    assertThat(mailedByRun(false)).hasSize(2);
    assertThat(mailedByRun(true)).containsExactly("social@example.com");
    assertThat(openLinks()).hasSize(3);
  }

  @Test
  void aLoginWithNoAddressOrNoUsernameGetsNoLinkAndIsReported() {
    client.loginLinks().create(NewLoginLink.builder().dsId("GAWA").build());
    sandbox.addLogin(
        like("dsl_14")
            .loginId("nameless")
            .refreshable(false)
            .expiryTime(OffsetDateTime.now(ZoneOffset.UTC))
            .build());
    addressOf = login -> Optional.of(login.getLoginId()).filter(id -> !id.equals("dsl_2"));
    assertThat(mailedByRun(false)).containsExactly("dsl_4", "dsl_6");
    assertThat(openLinks()).hasSize(3);
    assertThat(reported())
        .contains("dsl_2 failed: It has no address", "nameless failed: It has no username");
  }

  @Test
  void afterACrashBeforeTheMailTheNextRunMailsTheOpenLink() {
    assertThatThrownBy(
            () ->
                run(
                    (address, link) -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    LoginLink open = openLinks().get(0);
    assertThat(mailedByRun(true)).isEqualTo(DUE);
    assertThat(mailed.get("dsl_2@owners")).isEqualTo(open);
  }

  @Test
  void afterALostReplyAndAnOutageTheNextRunMailsTheOpenLink() {
    sandbox
        .script(Fault.lostReply().on("createLink"))
        .script(Fault.error(503, "SERVICE_UNAVAILABLE").on("createLink").times(2));
    assertThat(mailedByRun(false)).isEmpty();
    assertThat(mailedByRun(true)).isEqualTo(DUE);
    assertThat(openLinks()).hasSize(3);
  }

  @Test
  void aMailerThatRefusesForThirtyDaysLeavesOneOpenLinkAtATimeAndClosesNone() {
    for (int day = 0; day < 30; day++) {
      assertThat(run(RenewalTest::refuse)).isFalse();
      // A link that is about to end has been replaced already.
      Instant soon = client.clock().instant().plusSeconds(60);
      assertThat(openLinks())
          .filteredOn(link -> LinkState.of(link, soon) == LinkState.OPEN)
          .map(LoginLink::getRequireUsername)
          .doesNotHaveDuplicates()
          .contains("b2b@example.com");
      sandbox.advance(Duration.ofDays(1));
    }
    assertThat(sandbox.requests()).map(RecordedRequest::getOperation).doesNotContain("closeLink");
    assertThat(mailedByRun(true)).contains("dsl_4@owners");
  }

  @Test
  void aLinkThatLastsAYearDoesNotSilenceLaterReminders() {
    LoginLink lasting =
        client.loginLinks().renew(like("dsl_2").build(), Duration.ofDays(365), it -> {});
    assertThat(mailedByRun(true)).isEqualTo(DUE);
    sandbox.advance(Duration.ofDays(8));
    assertThat(mailedByRun(true)).contains("dsl_2@owners");
    assertThat(mailed.get("dsl_2@owners").getLinkId()).isEqualTo(lasting.getLinkId());
  }

  @Test
  void twoHundredOwnersWhoHaveBeenMailedCostOnlyTheList() {
    fillTeamTo(211, "dsl_2");
    assertThat(mailedByRun(true)).hasSize(200);
    assertThat(requestsOf(() -> assertThat(mailedByRun(true)).isEmpty()))
        .hasSameSizeAs(requestsOf(client.logins()::list));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LICENSE_EXPIRED", "LINK_LIMIT_EXCEEDED", "LICENSE_QUERIES_SUSPENDED"})
  void itStopsAtAFailureOfTheTeam(String code) {
    sandbox.script(Fault.error(403, code).on("createLink"));
    assertThat(mailedByRun(false)).isEmpty();
    assertThat(reported()).containsSubsequence(code, "NOT_TRIED dsl_4", "NOT_TRIED dsl_6");
  }

  @Test
  void itStopsIfTheKeyMayNotCreateLinks() {
    sandbox.addKey("reader", "ds_logins_read", "ds_login_links_read");
    var reader = client.withOptions(o -> o.apiKey("reader"));
    assertThat(Renewal.run(reader, addressOf, mailedUntil, mailed::put, report)).isFalse();
    assertThat(sandbox.requests())
        .map(RecordedRequest::getOperation)
        .containsOnlyOnce("createLink");
  }

  @Test
  void aListThatFailsIsReported() {
    sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE").on("listLinks"));
    assertThat(mailedByRun(false)).isEmpty();
    assertThat(reported()).startsWith("Stopped: listLinks failed");
  }

  @Test
  void withAThousandLoginsOrLinksItMailsButIsNotDone() {
    fillLinksTo(1000);
    assertThat(mailedByRun(false)).isEqualTo(DUE);
    assertThat(reported()).contains("LINKS_INCOMPLETE");
    fillTeamTo(1000, "dsl_1");
    assertThat(mailedByRun(false)).isEmpty();
    assertThat(reported()).contains("LOGINS_INCOMPLETE");
  }

  @Test
  void theRecordInAFileOutlastsItsRun(@TempDir Path folder) {
    Path file = folder.resolve("mailed.properties");
    assertThat(Renewal.run(client, addressOf, Renewal.recordIn(file), mailed::put, report))
        .isTrue();
    assertThat(Renewal.recordIn(file)).containsOnlyKeys("dsl_2", "dsl_4", "dsl_6");
    assertThat(Renewal.run(client, addressOf, Renewal.recordIn(file), RenewalTest::refuse, report))
        .isTrue();
  }
}
