package io.dslogins.sandbox;

import static io.dslogins.testing.Eventually.until;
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
import io.dslogins.testing.Staged;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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
      assertThat(client.logins().list())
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
    assertThat(Staged.endingWithin(Duration.ZERO, client)).hasSize(1);
    sandbox.advance(Duration.ofDays(2)).advance(Duration.ofDays(1));
    assertThat(Staged.endingWithin(Duration.ZERO, client)).hasSize(2);
    assertThat(links.get(linkId).getStatusCode()).isEqualTo(LoginLinkStatus.EXPIRED);
    assertThat(links.create(FOR_ADS, HOUR).getStatusCode()).isEqualTo(LoginLinkStatus.OPEN);
    assertThatIllegalArgumentException().isThrownBy(() -> sandbox.advance(HOUR.negated()));
  }

  private static HttpResponse<String> open(String url) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void openingALinksUrlCompletesItAndRedirects() throws Exception {
    LoginLink link =
        links.create(FOR_ADS.toBuilder().redirectUrl("https://example.com/é?a=1\r\nX: y").build());
    sandbox.script(Fault.lostReply());
    var reply = open(link.getLoginUrl());
    assertThat(reply.statusCode()).isEqualTo(302);
    assertThat(reply.headers().firstValue("Location"))
        .hasValue("https://example.com/%C3%A9?a=1%0D%0AX:%20y");
    assertThat(sandbox.requests()).hasSize(1);
    assertThat(links.awaitLogin(link.getLinkId(), HOUR).getUsername()).isEqualTo("new@example.com");
  }

  @Test
  void aLinkThatHasEndedGetsAPlainPage() throws Exception {
    var blue = client.withOptions(o -> o.apiKey(sandbox.addTeam("blue").apiKey())).loginLinks();
    String used = blue.create(FOR_ADS).getLoginUrl();
    String late = links.create(FOR_ADS).getLoginUrl();
    assertThat(open(used).statusCode()).isEqualTo(200);
    sandbox.advance(Duration.ofDays(2));
    assertThat(open(used).body()).isEqualTo("This link has ended: it is CLOSED.");
    assertThat(open(late).body()).isEqualTo("This link has ended: it is EXPIRED.");
    assertThat(open(late).statusCode()).isEqualTo(410);
    assertThat(open(late + "x").statusCode()).isEqualTo(404);
    assertThat(client.logins().list()).hasSize(5);
  }
}
