package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SameApplicationTest {
  @Test
  void ourJarChangesNothingInTheApplicationsOwnHttpAndJson() throws Exception {
    String without = Files.readString(Path.of("target/without.txt"));
    String with = Files.readString(Path.of("target/with.txt"));
    assertThat(without).doesNotContain("supermetrics-logins-client", "feign");
    assertThat(with).contains("supermetrics-logins-client", "feign");

    assertThat(factsOn(with))
        .hasSize(6)
        .contains("fact: payments = 1", "fact: next cookie = null")
        .isEqualTo(factsOn(without));
  }

  private static List<String> factsOn(String jars) throws Exception {
    Process application =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/classes" + File.pathSeparator + jars,
                OwnCalls.class.getName(),
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--supermetrics.api-key=key_example_1",
                "--supermetrics.base-url=http://127.0.0.1:1")
            .redirectErrorStream(true)
            .start();
    String output = new String(application.getInputStream().readAllBytes(), UTF_8);
    assertThat(application.waitFor()).as(output).isZero();
    return output.lines().filter(line -> line.startsWith("fact: ")).toList();
  }
}
