package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.sandbox.Fault;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RenewalTest extends Staged {
  private static final String FIRST = "social@example.com";
  private static final String SECOND = "b2b@example.com";

  private final List<LoginLink> mailed = new ArrayList<>();

  private List<String> mailedByRun(boolean isDone) {
    mailed.clear();
    assertThat(Renewal.run(client, mailed::add, report)).isEqualTo(isDone);
    return mailed.stream().map(LoginLink::getRequireUsername).toList();
  }

  @Test
  void eachOwnerGetsOneLinkAndAnotherOnlyOnceItHasRunOut() {
    assertThat(mailedByRun(true)).containsExactly(FIRST, SECOND);
    sandbox.advance(Duration.ofDays(1));
    assertThat(mailedByRun(true)).isEmpty();
    assertThat(openLinks()).hasSize(2);
    sandbox.completeLink(openLinks().get(0).getLinkId());
    sandbox.advance(Duration.ofDays(3));
    assertThat(mailedByRun(true)).containsExactly(SECOND);
  }

  @Test
  void itGoesOnPastALoginThatCannotBeRenewed() {
    Login longExpired =
        client.logins().get("dsl_2").toBuilder()
            .expiryTime(OffsetDateTime.parse("2001-01-01T00:00Z"))
            .build();
    sandbox.addLogin(longExpired.toBuilder().loginId("nameless").username(null).build());
    sandbox.script(Fault.error(403, "FORBIDDEN").on("createLink"));
    assertThat(mailedByRun(false)).containsExactly(SECOND);
    assertThat(reported()).contains("nameless was not renewed", "dsl_2 was not renewed");
  }

  @Test
  void itStopsAtTheLimitOnLinks() {
    sandbox.script(Fault.error(403, "LINK_LIMIT_EXCEEDED").on("createLink"));
    assertThat(mailedByRun(false)).isEmpty();
    assertThat(reported()).containsSubsequence("too many open links", "Stopped");
    assertThat(mailedByRun(true)).containsExactly(FIRST, SECOND);
  }

  @Test
  void aLinkWhoseReplyWasLostIsStillSentOnce() {
    sandbox.script(Fault.lostReply().on("createLink"));
    assertThat(mailedByRun(true)).containsExactly(FIRST, SECOND);
    assertThat(openLinks()).hasSize(2);
  }

  @Test
  void aLinkThatCouldNotBeMailedIsMadeAgainByTheNextRun() {
    Consumer<LoginLink> down =
        link -> {
          throw new IllegalStateException("The mail is down.");
        };
    assertThat(Renewal.run(client, down, report)).isFalse();
    assertThat(mailedByRun(true)).containsExactly(FIRST, SECOND);
  }
}
