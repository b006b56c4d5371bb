package io.dslogins.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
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
}
