package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.LoginAccounts;
import io.dslogins.error.ServerException;
import io.dslogins.model.Account;
import io.dslogins.sandbox.Fault;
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
  void theUserComesBackToTheirLoginAndAReloadShowsItsAccountsOnceTheyAreThere() throws Exception {
    assertThat(redirectOf(connect.start(session, "AW"))).hasValue(BACK);
    LoginAccounts connected = connect.finish(session).orElseThrow();
    assertThat(connected.getLogin().getUsername()).isEqualTo("new@example.com");
    assertThat(connected.getAccounts()).isEmpty();
    sandbox.addLogin(connected.getLogin(), List.of(Account.builder().accountId("7").build()));
    assertThat(connect.finish(session).orElseThrow().getAccounts()).hasSize(1);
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
    assertThat(connect.finish(session)).isPresent();
  }
}
