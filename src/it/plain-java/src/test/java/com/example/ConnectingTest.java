package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class ConnectingTest {

  @Test
  void connectingGivesTheNewLogin(Sandbox sandbox, SupermetricsClient client) {
    Consumer<Attempt> recipient =
        attempt -> {
          if (attempt.getOperation().equals("createLink")) {
            sandbox.completeLink(client.loginLinks().list().get(0).getLinkId(), "new@example.com");
          }
        };
    try (var watched = sandbox.clientBuilder().listener(recipient).build()) {
      assertThat(Connecting.connect(watched).getUsername()).isEqualTo("new@example.com");
    }
  }
}
