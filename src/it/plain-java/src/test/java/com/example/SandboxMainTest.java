package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.SandboxMain;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Starts the sandbox as a process of its own, from the installed jars. */
class SandboxMainTest {
  private static Process start(String... args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path sandboxJar =
        Path.of(SandboxMain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath = sandboxJar + File.pathSeparator + "target/dependency/*";
    var command = new ArrayList<>(List.of(java, "-cp", classPath, SandboxMain.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).start();
  }

  private static String errorsOf(Process process, int exitCode) throws Exception {
    assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1));
    assertThat(process.exitValue()).isEqualTo(exitCode);
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void itPrintsWhatAClientNeedsAndASecondOneCannotHaveItsPort() throws Exception {
    Process first = start("--realistic");
    try {
      List<String> lines = first.inputReader(UTF_8).lines().limit(2).toList();
      String url = lines.get(0).substring("SUPERMETRICS_BASE_URL=".length());
      String key = lines.get(1).substring("SUPERMETRICS_API_KEY=".length());
      assertThat(url).startsWith("http://127.0.0.1:");
      try (var client = SupermetricsClient.builder().baseUrl(url).apiKey(key).build()) {
        assertThat(client.logins().list()).hasSize(14);
      }
      String port = "" + URI.create(url).getPort();
      assertThat(errorsOf(start("--port", port), 1))
          .contains(port, "in use")
          .doesNotContain("\tat ");
    } finally {
      first.destroy();
    }
  }

  @Test
  void aWrongOptionGetsTheUsage() throws Exception {
    for (String args : List.of("--port", "--port x", "--port 70000", "--realistc")) {
      assertThat(errorsOf(start(args.split(" ")), 2)).contains("Usage:");
    }
  }
}
