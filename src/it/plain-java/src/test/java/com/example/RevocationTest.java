package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.SandboxExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class RevocationTest {
  @Test
  void aRevokedLoginSaysWhen(SupermetricsClient client) {
    client.logins().revoke("dsl_1");
    assertThat(client.logins().get("dsl_1").getRevokedTime()).isNotNull();
  }
}
