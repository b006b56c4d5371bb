package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs the quickstart beside other jars, which the pom copies into folders under target/. */
@ExtendWith(SandboxExtension.class)
class LibraryVersionsTest {
  private static final String LAST_ACCOUNT = "ads@example.com: Shop 2501";

  private static String quickstartWith(String folder, Sandbox sandbox) throws Exception {
    return run(Quickstart.class, folder, sandbox);
  }

  private static String run(Class<?> main, String folder, Sandbox sandbox) throws Exception {
    Map<Path, String> jars = new HashMap<>();
    for (String each : List.of("dependency", folder)) {
      try (Stream<Path> files = Files.list(Path.of("target", each))) {
        files.forEach(jar -> jars.put(jar.getFileName(), jar.toString()));
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        "target/classes" + File.pathSeparator + String.join(File.pathSeparator, jars.values());
    ProcessBuilder program = new ProcessBuilder(java, "-cp", classPath, main.getName());
    program.environment().put("SUPERMETRICS_API_KEY", sandbox.apiKey());
    program.environment().put("SUPERMETRICS_BASE_URL", sandbox.baseUrl());
    return new String(
        program.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void theQuickstartReportsARemovedLoginAndGoesOn(Sandbox sandbox) throws Exception {
    sandbox.script(Fault.error(404, "LOGIN_NOT_FOUND").forLogin("dsl_2").always());
    assertThat(quickstartWith("dependency", sandbox))
        .contains("listAccounts(dsl_2) failed", "web@example.com: Shop 3")
        .doesNotContain("social@", "Exception in thread");
  }

  @Test
  void theQuickstartStopsAtAnyOtherFailure(Sandbox sandbox) throws Exception {
    sandbox.script(Fault.error(403, "FORBIDDEN").forLogin("dsl_2").always());
    assertThat(quickstartWith("dependency", sandbox))
        .contains("Exception in thread", "ds_accounts_read")
        .doesNotContain("web@");
  }

  @Test
  void theSitesFirstCallListsTheLogins(Sandbox sandbox) throws Exception {
    assertThat(run(FirstCall.class, "dependency", sandbox)).contains("ads@example.com");
  }

  @Test
  void theDocumentedMinimumsWork(Sandbox sandbox) throws Exception {
    assertThat(quickstartWith("minimums", sandbox)).contains(LAST_ACCOUNT);
  }

  @Test
  void theOldestMapperKeepsUnknownPropertiesInOrder(Sandbox sandbox) throws Exception {
    assertThat(run(StoredLogin.class, "minimums", sandbox))
        .contains("2.15.0 {\"login_id\":\"a\",\"new\":1,\"newer\":[2]}");
  }

  @Test
  void aLibraryThatIsTooOldIsNamedWithTheVersionNeeded(Sandbox sandbox) throws Exception {
    assertThat(quickstartWith("old-jackson", sandbox))
        .contains("needs Jackson 2.15 or later", "Builder.build");
  }

  @Test
  void theApplicationsOwnHttpClientMayHaveAnyVersion(Sandbox sandbox) throws Exception {
    assertThat(quickstartWith("own-httpclient", sandbox)).contains(LAST_ACCOUNT);
  }

  @Test
  void brotliOnTheClassPathIsNotAskedFor(Sandbox sandbox) throws Exception {
    assertThat(quickstartWith("brotli", sandbox)).contains(LAST_ACCOUNT);
    assertThat(sandbox.requests())
        .flatMap(request -> request.getHeaders().get("Accept-Encoding"))
        .containsOnly("gzip");
  }
}
