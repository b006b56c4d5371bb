package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class ModulePathTest {
  private static String run(Sandbox sandbox, String... flags) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    command.addAll(List.of("-p", "target/classes" + File.pathSeparator + "target/dependency"));
    command.addAll(
        List.of("-m", "com.example/com.example.Main", sandbox.baseUrl(), sandbox.apiKey()));
    Process program = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(program.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aModuleReadsWalksAndWrites(Sandbox sandbox) throws Exception {
    assertThat(run(sandbox, "--add-reads", "feign.core=io.dslogins"))
        .contains("logins: 5", "accounts: 2501", "link: OPEN");
  }

  @Test
  void withoutTheFlagTheErrorNamesIt(Sandbox sandbox) throws Exception {
    assertThat(run(sandbox)).contains("Start Java with --add-reads feign.core=io.dslogins");
  }
}
