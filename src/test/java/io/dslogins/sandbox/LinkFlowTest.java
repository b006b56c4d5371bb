package io.dslogins.sandbox;

import static io.dslogins.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dslogins.LoginLinks;
import io.dslogins.LoginState;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.InvalidRequestException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.NewLoginLink;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class LinkFlowTest {
  private static final NewLoginLink FOR_ADS = NewLoginLink.builder().dsId("AW").build();
  private static final Duration HOUR = Duration.ofHours(1);
  private Sandbox sandbox;
  private SupermetricsClient client;
  private LoginLinks links;

  @BeforeEach
  void setUp(Sandbox freshSandbox, SupermetricsClient freshClient) {
    sandbox = freshSandbox;
    client = freshClient;
    links = client.loginLinks();
  }

  @Test
  void renewingRevivesTheSameLoginAndOnlyItsOwnerCan() {
    String linkId = links.renew(client.logins().get("dsl_2")).getLinkId();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sandbox.completeLink(linkId, "other@example.com"));
    sandbox.completeLink(linkId);
    Login renewed = links.awaitLogin(linkId, HOUR);
    assertThat(renewed.getLoginId()).isEqualTo("dsl_2");
    assertThat(LoginState.of(renewed, Instant.now())).isEqualTo(LoginState.ACTIVE);
    assertThat(client.logins().accounts("dsl_2").toList()).hasSize(12);
    assertThatIllegalArgumentException().isThrownBy(() -> sandbox.completeLink(linkId));
  }

  @Test
  void aNewUserOrARevokedOneGetsANewLogin() {
    for (String user : List.of("fresh@example.com", "agency@example.com")) {
      Login login = sandbox.completeLink(links.create(FOR_ADS).getLinkId(), user);
      assertThat(client.logins().findAll(user, "AW"))
          .last()
          .extracting(Login::getLoginId)
          .isEqualTo(login.getLoginId());
      assertThat(login.getDsInfo().getName()).isEqualTo("Google Ads");
    }
    assertThat(client.logins().list()).hasSize(7);
  }

  @Test
  void linksAreListedChangedClosedAndExpired() {
    LoginLink first = links.create(FOR_ADS.toBuilder().expiryTime("10 hours").build());
    LoginLink second = links.create(FOR_ADS);
    assertThat(Duration.between(first.getCreatedTime(), first.getExpiryTime()).toHours())
        .isEqualTo(10);
    assertThat(links.update(first.getLinkId(), "note").getDescription()).isEqualTo("note");
    links.close(first.getLinkId());
    sandbox.expireLink(second.getLinkId());
    assertThat(links.list())
        .extracting(LoginLink::getStatusCode)
        .containsExactly(LoginLinkStatus.CLOSED, LoginLinkStatus.EXPIRED);
    assertThatThrownBy(() -> links.awaitLogin(second.getLinkId(), HOUR))
        .isInstanceOf(LinkEndedException.class);
    assertThatThrownBy(() -> links.create(FOR_ADS.toBuilder().expiryTime("whenever").build()))
        .isInstanceOf(InvalidRequestException.class);
  }

  @Test
  void anExpiryWithNoOffsetIsUtc() {
    for (String time :
        List.of("2999-01-02T03:04:05", "2999-01-02 03:04:05", "2999-01-02T03:04:05Z")) {
      assertThat(links.create(FOR_ADS.toBuilder().expiryTime(time).build()).getExpiryTime())
          .isEqualTo("2999-01-02T03:04:05Z");
    }
  }

  @Test
  void anInterruptEndsTheWaitAndKeepsTheFlag() throws Exception {
    String linkId = links.create(FOR_ADS).getLinkId();
    var wait =
        new FutureTask<>(
            () ->
                List.<Object>of(
                    catchThrowable(() -> links.awaitLogin(linkId, HOUR)).getClass(),
                    Thread.interrupted()));
    Thread thread = new Thread(wait);
    thread.start();
    until(
        "it pauses between looks",
        () -> sandbox.requests().size() > 1 && thread.getState() == Thread.State.TIMED_WAITING);
    thread.interrupt();
    assertThat(wait.get()).containsExactly(CallInterruptedException.class, true);
  }

  @Test
  void asTimeAdvancesLinksExpireAndLoginsComeDue() {
    String linkId = links.create(FOR_ADS, HOUR).getLinkId();
    assertThat(client.logins().needingOwnerWithin(Duration.ZERO)).hasSize(1);
    sandbox.advance(Duration.ofDays(2)).advance(Duration.ofDays(1));
    assertThat(client.logins().needingOwnerWithin(Duration.ZERO)).hasSize(2);
    assertThat(links.get(linkId).getStatusCode()).isEqualTo(LoginLinkStatus.EXPIRED);
    assertThat(links.create(FOR_ADS, HOUR).getStatusCode()).isEqualTo(LoginLinkStatus.OPEN);
    assertThatIllegalArgumentException().isThrownBy(() -> sandbox.advance(HOUR.negated()));
  }
}
