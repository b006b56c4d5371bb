package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Sandbox;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackagingTest {
  @Test
  void aPlainJavaUserInheritsOnlyTheseJars() {
    assertThat(new File("target/dependency").list())
        .containsExactlyInAnyOrder(
            "supermetrics-logins-client.jar",
            "feign-core.jar",
            "jackson-annotations.jar",
            "jackson-core.jar",
            "jackson-databind.jar",
            "jspecify.jar",
            "slf4j-api.jar");
  }

  @Test
  void httpClientIsInsideWithItsResourcesLicenceAndVersion() throws Exception {
    try (ZipFile jar = new ZipFile(jarOf(SupermetricsClient.class).toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .allMatch(name -> name.matches("io/|io/dslogins/.*|META-INF/.*"))
          .noneMatch(name -> name.matches(".*publicsuffix.*|META-INF/(LICENSE|NOTICE)"))
          .contains(
              "io/dslogins/internal/hc/client5/version.properties",
              "META-INF/maven/org.apache.httpcomponents.client5/httpclient5/pom.properties",
              "META-INF/maven/org.apache.httpcomponents.core5/httpcore5/pom.properties",
              "META-INF/maven/org.apache.httpcomponents.core5/httpcore5-h2/pom.properties");
      assertThat(text(jar, "META-INF/third-party/httpcomponents/LICENSE"))
          .contains("Apache License");
      assertThat(text(jar, "META-INF/third-party/httpcomponents/NOTICE"))
          .contains("Apache HttpClient", "Core HTTP/1.1", "Core HTTP/2");
      assertThat(
              text(
                  jar,
                  "META-INF/maven/org.apache.httpcomponents.client5/httpclient5/pom.properties"))
          .containsPattern("version=5\\.\\d+");
    }
  }

  @Test
  void eachJarHasItsModuleNameAndOnlyItsOwnPackages() throws Exception {
    ModuleDescriptor library = moduleOf(SupermetricsClient.class);
    assertThat(library.name()).isEqualTo("io.dslogins");
    assertThat(library.packages())
        .contains("io.dslogins.kotlin", "io.dslogins.spring")
        .allMatch(name -> name.startsWith("io.dslogins"))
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
      return text(jar, name);
    }
  }

  private static String text(ZipFile jar, String name) throws Exception {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
