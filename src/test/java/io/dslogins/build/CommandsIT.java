package io.dslogins.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The documented commands, run by Maven itself on a copy of the project. */
@Timeout(1200)
class CommandsIT {
  private record Result(int exit, String output) {}

  private Path project;
  private Path spec;

  @BeforeEach
  void copyTheProject(@TempDir Path folder) throws IOException {
    project = Files.createDirectory(folder.resolve("a folder with spaces"));
    spec = project.resolve(Rebuild.SPEC);
    for (String part :
        List.of(
            ".mvn",
            "openapi",
            "generated",
            "src/build",
            "src/main",
            "src/demo",
            "src/test/resources")) {
      for (var file : Rebuild.filesIn(Path.of(part)).entrySet()) {
        Path copy = project.resolve(part).resolve(file.getKey());
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, file.getValue());
      }
    }
    for (String file : List.of("pom.xml", "lombok.config")) {
      Files.copy(Path.of(file), project.resolve(file));
    }
  }

  @Test
  void theDemoRegeneratesTheSameFilesUnderATurkishLocaleAndAFaultLeavesThemAlone()
      throws Exception {
    Map<String, String> committed = Rebuild.filesIn(Path.of("generated"));
    Files.writeString(spec, "\uFEFF" + Files.readString(spec).replace("\n", "\r\n"));
    Folders.delete(project.resolve("generated/java/io/dslogins/api"));
    Files.writeString(project.resolve("generated/java/Stale.java"), "not Java");
    Result demo =
        mvn(Map.of("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"), "-Pdemo");
    assertThat(demo.exit).as(demo.output).isZero();
    assertThat(demo.output).contains("2501").doesNotContain("SLF4J");
    assertThat(Rebuild.filesIn(project.resolve("generated"))).isEqualTo(committed);

    Files.writeString(
        spec, Rebuild.specWith("components: {schemas: {User: {oneOf: [{type: string}]}}}"));
    Result refused = mvn(Map.of(), "generate-sources");
    assertThat(refused.exit).isNotZero();
    assertThat(refused.output).contains("components.schemas.User.oneOf");
    assertThat(Rebuild.filesIn(project.resolve("generated"))).isEqualTo(committed);
  }

  @Test
  void theApiCheckPassesAnAdditionAndFailsARemoval() throws Exception {
    String identity = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    for (String command :
        List.of("init", "add .", identity + " commit -m base", "branch released")) {
      assertThat(run(Map.of(), List.of(("git " + command).split(" "))).exit).isZero();
    }
    Files.writeString(
        spec,
        Rebuild.specWith("components: {schemas: {User: {properties: {phone: {type: string}}}}}"));
    Result added = mvn(Map.of(), "-Papi-check", "-Dref=released");
    assertThat(added.output).containsSubsequence("Added:", "User.getPhone()", "Broken: nothing");
    assertThat(added.exit).isZero();

    Files.writeString(
        spec,
        Rebuild.specWith("components: {schemas: {Meta: {properties: {request_id: REMOVE}}}}"));
    Result removed = mvn(Map.of(), "-Papi-check", "-Dref=released");
    assertThat(removed.output)
        .containsSubsequence("Added: nothing", "Broken:", "Meta.getRequestId(): method removed");
    assertThat(removed.exit).isNotZero();
  }

  private Result mvn(Map<String, String> env, String... args) throws Exception {
    String name = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("maven.home"), "bin", name).toString(), "-B", "-q"));
    command.add("-Dmaven.repo.local=" + System.getProperty("local.repository"));
    command.addAll(List.of(args));
    return run(env, command);
  }

  private Result run(Map<String, String> env, List<String> command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("GIT_") || name.startsWith("SUPERMETRICS_"));
    builder.environment().putAll(env);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }
}
