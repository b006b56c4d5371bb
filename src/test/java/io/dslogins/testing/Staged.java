package io.dslogins.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.LoginState;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Gives a recipe's test a sandbox, a client and a report to read. */
public abstract class Staged {
  public final Sandbox sandbox = Sandbox.startRealistic();
  public final SupermetricsClient client = sandbox.clientBuilder().maxRetries(0).build();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  public final PrintStream report = new PrintStream(printed, true, UTF_8);

  @AfterEach
  public void close() {
    client.close();
    sandbox.close();
  }

  /** Returns what was reported since the last time. */
  public String reported() {
    String text = printed.toString(UTF_8);
    printed.reset();
    return text;
  }

  /** Adds logins like this one, each with a username of its own, until the team has so many. */
  public void fillTeamTo(int count, String like) {
    Login model = client.logins().get(like);
    for (int i = client.logins().list().size(); i < count; i++) {
      sandbox.addLogin(model.toBuilder().loginId("more_" + i).username("user" + i).build());
    }
  }

  public void fillLinksTo(int count) {
    for (int i = client.loginLinks().list().size(); i < count; i++) {
      sandbox.addLink(
          LoginLink.builder().linkId("old_" + i).statusCode(LoginLinkStatus.CLOSED).build());
    }
  }

  /** Returns the requests that an action makes. */
  public List<RecordedRequest> requestsOf(Runnable action) {
    int before = sandbox.requests().size();
    action.run();
    return sandbox.requests().stream().skip(before).toList();
  }

  public List<LoginLink> openLinks() {
    return client.loginLinks().list().stream()
        .filter(link -> LoginLinkStatus.OPEN.equals(link.getStatusCode()))
        .toList();
  }

  /** Returns the logins that will not be active after this time, other than revoked ones. */
  public static List<Login> endingWithin(Duration time, SupermetricsClient client) {
    Instant then = client.clock().instant().plus(time);
    return client.logins().list().stream()
        .filter(login -> login.getRevokedTime() == null)
        .filter(login -> LoginState.of(login, then) != LoginState.ACTIVE)
        .toList();
  }
}
