package io.dslogins.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.sandbox.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Gives a recipe's test a sandbox, a client and a report to read. */
abstract class Staged {
  final Sandbox sandbox = Sandbox.start();
  final SupermetricsClient client = sandbox.clientBuilder().maxRetries(0).build();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  final PrintStream report = new PrintStream(printed, true, UTF_8);

  @AfterEach
  void close() {
    client.close();
    sandbox.close();
  }

  /** Returns what was reported since the last time. */
  String reported() {
    String text = printed.toString(UTF_8);
    printed.reset();
    return text;
  }

  List<LoginLink> openLinks() {
    return client.loginLinks().list().stream()
        .filter(link -> LoginLinkStatus.OPEN.equals(link.getStatusCode()))
        .toList();
  }
}
