package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;

@ExtendWith(SandboxExtension.class)
class SamplesTest {
  @Test
  void theReadingSamplesGiveWhatTheDocsSay(SupermetricsClient client) {
    assertThat(Samples.logins(client)).containsExactly("dsl_1", Optional.empty(), true);
    assertThat(Samples.accounts(client)).containsExactly(2501, 100);
    assertThat(Samples.search(client.logins().accounts("dsl_1"))).isPresent();
  }

  @Test
  void aResumedWalkSavesEachAccountOnce(Sandbox sandbox, SupermetricsClient client) {
    sandbox.script(Fault.delay(Duration.ZERO)).script(Fault.error(400, "BAD_REQUEST"));
    List<Account> saved = new ArrayList<>();
    Samples.resume(client.logins().accounts("dsl_1").readAhead(0), saved);
    assertThat(saved).hasSize(2501).doesNotHaveDuplicates();
  }

  @Test
  void theErrorSampleTellsTheCasesApart(Sandbox sandbox, SupermetricsClient client) {
    var lines = new ArrayDeque<SubstituteLoggingEvent>();
    var log = new SubstituteLogger("sample", lines, false);
    sandbox.script(Fault.error(403, "FORBIDDEN")).script(Fault.lostReply());
    Samples.errors(client, log);
    Samples.errors(client, log);
    assertThat(lines.remove().getMessage())
        .endsWith("The key needs the permission ds_logins_write.");
    assertThat(lines.remove().getMessage()).isEqualTo("It may have been revoked");
  }

  @Test
  void theLoggerSampleLogsEachPage(Sandbox sandbox) {
    var builder = sandbox.clientBuilder();
    Samples.logRequests(builder);
    var printed = new ByteArrayOutputStream();
    PrintStream before = System.err;
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try (SupermetricsClient client = builder.build()) {
      assertThat(client.logins().accounts("dsl_1").toList()).hasSize(2501);
    } finally {
      System.setErr(before);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("offset=999", "offset=1998");
  }

  @Test
  void aTenantsClientSharesTheListener(Sandbox sandbox) {
    List<Attempt> attempts = new ArrayList<>();
    try (SupermetricsClient client =
        Samples.configured("unused", sandbox.baseUrl(), attempts::add)) {
      assertThat(Samples.perTenant(client, sandbox.apiKey())).hasSize(5);
    }
    assertThat(attempts).extracting(Attempt::getStatus).containsExactly(200);
  }

  @Test
  void theConcurrentSamplesReachEveryAccount(SupermetricsClient client) throws Exception {
    assertThat(Concurrent.one(client).get().getLoginId()).isEqualTo("dsl_1");

    assertThat(Samples.generatedPager(client)).hasSize(12);
  }

  @Test
  void anUnreadableLoginIsLoggedAndLeftOut(Sandbox sandbox, SupermetricsClient client) {
    sandbox.addLogin(
        Login.builder().loginId("dsl_odd").unknownProperties(Map.of("auth_time", "soon")).build());
    List<String> log = new ArrayList<>();
    assertThat(Samples.skipping(client, log::add)).hasSize(5);
    assertThat(log).singleElement().asString().contains("dsl_odd");
  }
}
