package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class RenewalTest {
  @Test
  void twoDaysMakeOneLinkForEachLoginThatCanBeRenewed(Sandbox sandbox, SupermetricsClient client) {
    sandbox.addLogin(
        client.logins().get("dsl_2").toBuilder().loginId("nameless").username(null).build());
    List<String> mailed = new ArrayList<>();
    Renewal.renewAll(client, (username, url) -> mailed.add(username));
    sandbox.advance(Duration.ofDays(1));
    Renewal.renewAll(client, (username, url) -> mailed.add(username));
    assertThat(mailed).containsExactly("social@example.com", "b2b@example.com");
    assertThat(client.loginLinks().list()).hasSize(2);
  }

  @Test
  void connectingGivesTheNewLogin(Sandbox sandbox, SupermetricsClient client) {
    Consumer<Attempt> recipient =
        attempt -> {
          if (attempt.getOperation().equals("createLink")) {
            sandbox.completeLink(client.loginLinks().list().get(0).getLinkId(), "new@example.com");
          }
        };
    try (var watched = sandbox.clientBuilder().listener(recipient).build()) {
      assertThat(Renewal.connect(watched).getUsername()).isEqualTo("new@example.com");
    }
  }
}
