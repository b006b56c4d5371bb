package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class SandboxUseTest {
  private static final List<SupermetricsClient> EARLIER = new ArrayList<>();

  @RepeatedTest(2)
  void eachTestGetsAFreshSandboxAndTheLastOneIsClosed(Sandbox sandbox, SupermetricsClient client) {
    client.logins().list();
    assertThat(sandbox.requests()).hasSize(1);
    EARLIER.forEach(old -> assertThatIllegalStateException().isThrownBy(old.logins()::list));
    EARLIER.add(client);
  }

  @Test
  void ownDataAndScriptedFaults() {
    try (Sandbox sandbox = Sandbox.startEmpty();
        SupermetricsClient client = sandbox.clientBuilder().build()) {
      sandbox
          .addLogin(
              Login.builder().loginId("dsl_shop").username("shop@example.com").build(),
              List.of(Account.builder().accountId("42").name("Shop").build()))
          .script(Fault.error(503, "SERVICE_UNAVAILABLE").on("listAccounts").times(2));

      assertThat(client.logins().accounts("dsl_shop").toList()).hasSize(1);
      assertThat(sandbox.requests()).hasSize(3);
    }
  }
}
