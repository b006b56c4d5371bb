package io.dslogins.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.AuthenticationException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemoTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, UTF_8);

  @Test
  void theTourShowsEachStep() {
    Demo.runInSandbox(out);
    assertThat(printed.toString(UTF_8))
        .containsSubsequence(
            "dsl_1   Google Ads",
            "Login dsl_1",
            "dsl_1: 2501, from Shop 1 to Shop 2501",
            "dsl_5: none",
            "Of 13 logins, 12 were saved and 1 failed.",
            "day 1: mailed [sam@example.com, bea@example.com, nina@example.com]",
            "day 3: mailed []",
            "day 5: mailed [sam@example.com, bea@example.com, nina@example.com]",
            "sent to https://example.com/connected",
            "dsl_15 is connected",
            "login dsl_6: source FA",
            "revoke dsl_6: done",
            "close lnk_9: done");
  }

  @Test
  void theLivePartOnlyReads() {
    try (Sandbox sandbox = Sandbox.start()) {
      Demo.runReadOnly(sandbox.clientBuilder(), out);
      assertThat(sandbox.requests()).extracting(RecordedRequest::getMethod).containsOnly("GET");
    }
  }

  private String report() {
    return printed.toString(UTF_8).replaceFirst("(?s).*A report that", "");
  }

  @Test
  void theLivePartEndsWithWhatOurSpecLacksAndNoPersonalData() {
    try (Sandbox sandbox = Sandbox.start()) {
      String accounts =
          "{'meta':{'paginate':{'total':2},'region':'eu'},'data':[{'account_id':'1'},{'account_id':'ann','name':[]}]}";
      sandbox
          .addLogin(
              Login.builder()
                  .loginId("dsl_6")
                  .unknownProperties(Map.of("tier", "ann", "ann@example.com", 1))
                  .build())
          .addLink(
              LoginLink.builder().linkId("lnk_1").statusCode(LoginLinkStatus.of("ON_ICE")).build())
          .script(
              Fault.reply(200, accounts.replace('\'', '"'))
                  .on("listAccounts")
                  .forLogin("dsl_2")
                  .always())
          .script(
              Fault.reply(200, "<html>ann</html>").on("listAccounts").forLogin("dsl_3").always());
      Demo.runReadOnly(sandbox.clientBuilder(), out);
      assertThat(report())
          .contains(
              "Base URL: " + sandbox.baseUrl(),
              "Login.(withheld), Login.tier, Meta.region",
              "LoginLinkStatus.ON_ICE",
              "read: listAccounts, listAccounts /data/1/name")
          .doesNotContain("ann", "dsl_", sandbox.apiKey());
    }
  }

  @Test
  void theReportComesEvenIfTheFirstCallFails() {
    try (Sandbox sandbox = Sandbox.start()) {
      assertThatThrownBy(() -> Demo.runReadOnly(sandbox.clientBuilder().apiKey("wrong"), out))
          .isInstanceOf(AuthenticationException.class);
      assertThat(report()).contains("Requests that failed: listLogins (401)");
    }
  }
}
