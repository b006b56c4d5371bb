package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.NotFoundException;
import io.dslogins.error.ServerException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.sandbox.Fault;
import io.dslogins.testing.Staged;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConnectTest extends Staged {
  private static final String BACK = "https://example.com/connected";

  private final Connect connect = new Connect(client, BACK);
  private final Map<String, String> session = new HashMap<>();

  private static Optional<String> redirectOf(String url) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
        .headers()
        .firstValue("Location");
  }

  @Test
  void theUserComesBackToTheirLoginAndAReloadShowsItAgain() throws Exception {
    assertThat(redirectOf(connect.start(session, "AW"))).hasValue(BACK);
    List<Login> connected = connect.finish(session);
    assertThat(connected).map(Login::getUsername).containsExactly("new@example.com");
    assertThat(connect.finish(session)).isEqualTo(connected);
  }

  @Test
  void aSessionMayHaveSeveralFlowsAndKeepsEachLogin() throws Exception {
    String google = connect.start(session, "AW");
    connect.start(session, "FA");
    assertThat(redirectOf(google)).isPresent();
    assertThat(connect.finish(session))
        .map(login -> login.getDsInfo().getDsId())
        .containsExactly("AW");
    connect.start(session, "AW");
    openLinks().forEach(link -> sandbox.completeLink(link.getLinkId(), "second@example.com"));
    assertThat(connect.finish(session))
        .map(login -> login.getDsInfo().getDsId())
        .containsExactly("AW", "FA", "AW");
  }

  @Test
  void twelveClicksThatAlternateLeaveTwoOpenLinks() {
    for (int click = 0; click < 12; click++) {
      connect.start(session, click % 2 == 0 ? "AW" : "FA");
    }
    assertThat(openLinks()).map(LoginLink::getDsId).containsExactly("AW", "FA");
  }

  @Test
  void aLinkThatNoLongerExistsIsReplacedButAGateways404IsNotTakenForThat() {
    String url = connect.start(session, "AW");
    sandbox.script(Fault.reply(404, "<h1>Not found</h1>"));
    assertThatThrownBy(() -> connect.finish(session)).isInstanceOf(NotFoundException.class);
    sandbox.reset();
    assertThat(connect.finish(session)).isEmpty();
    assertThat(connect.start(session, "AW")).isNotEqualTo(url);
  }

  @Test
  void aUsedLinkThatIsStillOpenIsClosedAndNotHandedOutAgain() {
    String url = connect.start(session, "AW");
    sandbox.addLink(openLinks().get(0).toBuilder().loginId("dsl_8").build());
    assertThat(connect.start(session, "AW")).isNotEqualTo(url);
    assertThat(openLinks()).hasSize(1);
    assertThat(connect.finish(session)).map(Login::getLoginId).containsExactly("dsl_8");
    sandbox.removeLogin("dsl_8");
    assertThat(connect.finish(session)).isEmpty();
  }

  @Test
  void aSecondClickMakesNoSecondLinkUntilTheFirstHasRunOut() {
    String url = connect.start(session, "AW");
    assertThat(connect.start(session, "AW")).isEqualTo(url);
    sandbox.advance(Duration.ofHours(2));
    assertThat(connect.finish(session)).isEmpty();
    assertThat(connect.start(session, "AW")).isNotEqualTo(url);
    assertThat(openLinks()).hasSize(1);
  }

  @Test
  void comingBackProvesNothingAndAnotherSessionsLoginIsNotShown() throws Exception {
    assertThat(redirectOf(connect.start(new HashMap<>(), "AW"))).isPresent();
    assertThat(connect.finish(session)).isEmpty();
    connect.start(session, "AW");
    assertThat(connect.finish(session)).isEmpty();
  }

  @Test
  void afterAnOutageOnReturnAReloadFinishes() throws Exception {
    assertThat(redirectOf(connect.start(session, "AW"))).isPresent();
    sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE"));
    assertThatThrownBy(() -> connect.finish(session)).isInstanceOf(ServerException.class);
    assertThat(connect.finish(session)).hasSize(1);
  }

  @Test
  void aLoginThatWasRevokedSinceIsNotReturned() {
    session.put("user", "ann");
    connect.start(session, "AW");
    Login login = sandbox.completeLink(openLinks().get(0).getLinkId());
    assertThat(connect.finish(session)).containsExactly(login);
    client.logins().revoke(login.getLoginId());
    assertThat(connect.finish(session)).isEmpty();
  }

  @Test
  void aLinkThatIsAboutToEndIsNotHandedOutAgain() {
    String url = connect.start(session, "AW");
    sandbox.advance(Duration.ofMinutes(30));
    assertThat(connect.start(session, "AW")).isEqualTo(url);
    sandbox.advance(Duration.ofMinutes(29));
    assertThat(connect.start(session, "AW")).isNotEqualTo(url);
  }

  @Test
  void aLinkIsAlsoGoneIfTheApiSaysAPlainNotFound() {
    String url = connect.start(session, "AW");
    sandbox.script(Fault.error(404, "NOT_FOUND").on("getLink").always());
    assertThat(connect.finish(session)).isEmpty();
    assertThat(connect.start(session, "AW")).isNotEqualTo(url);
  }
}
