package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Sandbox;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackagingTest {
  @Test
  void aPlainJavaUserInheritsOnlyTheseJars() {
    assertThat(new File("target/dependency").list())
        .containsExactlyInAnyOrder(
            "supermetrics-logins-client.jar",
            "feign-core.jar",
            "httpclient5.jar",
            "httpcore5.jar",
            "httpcore5-h2.jar",
            "jackson-annotations.jar",
            "jackson-core.jar",
            "jackson-databind.jar",
            "jspecify.jar",
            "slf4j-api.jar");
  }

  @Test
  void theQuickstartRunsOnThoseJarsAlone() throws Exception {
    try (Sandbox sandbox = Sandbox.start()) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String classPath = "target/classes" + File.pathSeparator + "target/dependency/*";
      ProcessBuilder program =
          new ProcessBuilder(java, "-cp", classPath, Quickstart.class.getName());
      program.environment().put("SUPERMETRICS_API_KEY", sandbox.apiKey());
      program.environment().put("SUPERMETRICS_BASE_URL", sandbox.baseUrl());
      Process run = program.redirectErrorStream(true).start();
      assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
          .contains("ads@example.com reads Shop 2501");
      assertThat(run.waitFor()).isZero();
    }
  }

  @Test
  void eachJarHasItsModuleNameAndOnlyItsOwnPackages() throws Exception {
    ModuleDescriptor library = moduleOf(SupermetricsClient.class);
    assertThat(library.name()).isEqualTo("io.dslogins");
    assertThat(library.packages())
        .contains("io.dslogins.kotlin", "io.dslogins.spring")
        .noneMatch(name -> name.matches(".*(sandbox|demo|build|bench)"));
    assertThat(moduleOf(Sandbox.class).name()).isEqualTo("io.dslogins.sandbox");
    assertThat(moduleOf(Sandbox.class).packages()).containsExactly("io.dslogins.sandbox");
  }

  @Test
  void theSourcesAndJavadocShowWhatLombokWrote() throws Exception {
    assertThat(entry("sources", "io/dslogins/model/Login.java"))
        .contains("getLoginId()")
        .doesNotContain("@Value");
    assertThat(entry("sources", "io/dslogins/kotlin/Coroutines.kt")).contains("asFlow");
    assertThat(entry("javadoc", "io/dslogins/model/Login.html"))
        .contains("getLoginId", "When the person last authenticated");
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static ModuleDescriptor moduleOf(Class<?> type) throws Exception {
    return ModuleFinder.of(jarOf(type)).findAll().iterator().next().descriptor();
  }

  private static String entry(String classifier, String name) throws Exception {
    String path =
        jarOf(SupermetricsClient.class)
            .toString()
            .replaceFirst("\\.jar$", "-" + classifier + ".jar");
    try (ZipFile jar = new ZipFile(path)) {
      return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
