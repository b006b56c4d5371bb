package io.dslogins.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.InvalidArgumentException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.testing.Staged;
import io.dslogins.workflow.RenewalWorkflow.Failure;
import io.dslogins.workflow.RenewalWorkflow.MailLog;
import io.dslogins.workflow.RenewalWorkflow.Reminder;
import io.dslogins.workflow.RenewalWorkflow.Result;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The recipe's tests cover crashes, outages and long lists. */
class RenewalWorkflowTest extends Staged {
  private final RenewalWorkflow renewal = new RenewalWorkflow(client);
  private final MailLog log = MailLog.of(new HashMap<>());

  private Result remind(RenewalWorkflow workflow) {
    return workflow.remind(login -> "owner@example.com", log, reminder -> {});
  }

  private static List<String> due(RenewalWorkflow workflow) {
    return workflow.due().getItems().stream().map(Login::getLoginId).toList();
  }

  @Test
  void theLoginsThatAreDueAreThoseWhoseOwnersAreMailed() {
    assertThat(due(renewal)).containsExactly("dsl_2", "dsl_4", "dsl_6");
    Result result = remind(renewal);
    assertThat(result.mailed()).map(it -> it.login().getLoginId()).isEqualTo(due(renewal));
    assertThat(result.isComplete()).isTrue();
    assertThat(result.toString()).doesNotContain(result.mailed().get(0).link().getLoginUrl());
  }

  @Test
  void theNoticeAndTheTimeToGiveUpCanBeSet() {
    assertThat(due(new RenewalWorkflow(client).notice(Duration.ZERO))).containsExactly("dsl_2");
    assertThat(due(renewal.giveUpAfter(Duration.ofDays(1)))).containsExactly("dsl_4", "dsl_6");
    assertThat(due(renewal.giveUpAfter(ChronoUnit.FOREVER.getDuration()))).startsWith("dsl_13");
    assertThatThrownBy(() -> renewal.notice(Duration.ofDays(-1)))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void aLinksLifetimeAndOptionsCanBeSetAndItsOwnerIsLeftAloneWhileItLasts() {
    var custom =
        renewal
            .notice(Duration.ZERO)
            .linkLifetime(Duration.ofDays(2))
            .linkOptions(it -> it.description("Hello"));
    LoginLink link = remind(custom).mailed().get(0).link();
    assertThat(link.getDescription()).isEqualTo("Hello");
    assertThat(Duration.between(link.getCreatedTime(), link.getExpiryTime()).toHours())
        .isIn(47L, 48L);
    sandbox.advance(Duration.ofDays(1));
    assertThat(remind(custom).mailed()).isEmpty();
  }

  @Test
  void aLinkThatIsAboutToEndIsNotMailed() {
    LoginLink ending =
        client.loginLinks().renew(client.logins().get("dsl_2"), Duration.ofMinutes(1), it -> {});
    LoginLink mailed = remind(renewal).mailed().get(0).link();
    assertThat(mailed.getRequireUsername()).isEqualTo(ending.getRequireUsername());
    assertThat(mailed.getExpiryTime()).isAfter(ending.getExpiryTime().plusDays(2));
  }

  @Test
  void eachSpellingOfAUsernameGetsALinkOfItsOwn() {
    Login like = client.logins().get("dsl_2");
    sandbox.addLogin(like.toBuilder().loginId("upper").username("Kim").build());
    sandbox.addLogin(like.toBuilder().loginId("lower").username("kim").build());
    assertThat(remind(renewal).mailed())
        .hasSize(5)
        .allMatch(it -> it.link().getRequireUsername().equals(it.login().getUsername()));
  }

  @Test
  void aMailersCheckedExceptionIsItsLoginsFailure() {
    var refused = new IOException("The mailbox is full.");
    Result result =
        renewal.remind(
            Login::getLoginId,
            log,
            reminder -> {
              if (reminder.address().equals("dsl_4")) {
                throw refused;
              }
            });
    assertThat(result.mailed()).map(Reminder::address).containsExactly("dsl_2", "dsl_6");
    assertThat(result.failures()).map(Failure::cause).containsExactly(refused);
    assertThat(result.isComplete()).isFalse();
    assertThat(remind(renewal).mailed())
        .map(it -> it.login().getLoginId())
        .containsExactly("dsl_4");
  }

  @Test
  void anInterruptedMailerStopsTheRun() {
    Result result =
        renewal.remind(
            Login::getLoginId,
            log,
            reminder -> {
              throw new InterruptedException();
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.problems()).map(Problem::id).containsExactly("dsl_4", "dsl_6");
  }
}
