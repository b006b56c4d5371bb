package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class RenewalTest {
  @Test
  void noLoginNeedsItsOwnerAfterARenewal(Sandbox sandbox, SupermetricsClient client) {
    Renewal.renewAll(client, link -> sandbox.completeLink(link.getLinkId()));
    assertThat(client.logins().needingOwnerWithin(Duration.ofDays(7))).isEmpty();
  }

  @Test
  void connectingGivesTheNewLogin(Sandbox sandbox, SupermetricsClient client) {
    Login login =
        Renewal.connect(client, link -> sandbox.completeLink(link.getLinkId(), "new@example.com"));
    assertThat(login.getUsername()).isEqualTo("new@example.com");
  }
}
