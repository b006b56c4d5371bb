package io.dslogins.build;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.testing.Callers;
import io.dslogins.testing.Commands;
import io.dslogins.testing.Folders;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The documented commands, run by Maven itself on a copy of the project. */
@Timeout(1200)
@Tag("release")
@Execution(ExecutionMode.CONCURRENT)
class CommandsIT {

  private Path project;
  private Path spec;
  private Commands commands;

  @BeforeEach
  void copyTheProject(@TempDir Path folder) throws IOException {
    project = Files.createDirectory(folder.resolve("a folder with spaces"));
    commands = new Commands(project);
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
      Folders.copyFiles(Path.of(part), project.resolve(part));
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
    FileUtils.deleteDirectory(project.resolve("generated/java/io/dslogins/api").toFile());
    Files.writeString(project.resolve("generated/java/Stale.java"), "not Java");
    Commands.Result demo =
        commands.mvn(Map.of("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"), "-Pdemo");
    assertThat(demo.exit()).as(demo.output()).isZero();
    assertThat(demo.output()).contains("2501").doesNotContain("SLF4J");
    assertThat(Rebuild.filesIn(project.resolve("generated"))).isEqualTo(committed);

    Files.writeString(
        spec, Rebuild.specWith("components: {schemas: {User: {maxLenght: 1, type: strng}}}"));
    Commands.Result refused = commands.mvn(Map.of(), "generate-sources");
    assertThat(refused.exit()).isNotZero();
    assertThat(refused.output())
        .contains("components.schemas.User.maxLenght", "components.schemas.User.type")
        .doesNotContain("[ERROR]", "stack trace");
    assertThat(Rebuild.filesIn(project.resolve("generated"))).isEqualTo(committed);
  }

  @Test
  void theDriftCheckFailsOnlyOnDriftAndGeneratesNothing() throws Exception {
    FileUtils.deleteDirectory(project.resolve("generated").toFile());
    Files.writeString(spec, Rebuild.specWith());
    Commands.Result same = commands.mvn(Map.of(), "-Pdrift", "-Dupstream=" + Rebuild.SPEC);
    assertThat(same.output()).contains("No drift");
    assertThat(same.exit()).isZero();

    String edit = "components: {schemas: {User: {properties: {phone: {type: string}}}}}";
    Files.writeString(project.resolve("vendor.yaml"), Rebuild.specWith(edit));
    Commands.Result drifted = commands.mvn(Map.of(), "-Pdrift", "-Dupstream=vendor.yaml");
    assertThat(drifted.output())
        .containsSubsequence(
            "Additions:", "listLogins and getLogin, reply data.auth_user_info.phone: new property");
    assertThat(drifted.exit()).isNotZero();
    assertThat(project.resolve("generated")).doesNotExist();
  }

  @Test
  void theApiCheckPassesAnAdditionAndFailsARemoval() throws Exception {
    skipLinters();
    Files.writeString(spec, Rebuild.specWith());
    String identity = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    for (String command :
        List.of("init", "add .", identity + " commit -m base", "branch released")) {
      assertThat(commands.run(Map.of(), List.of(("git " + command).split(" "))).exit()).isZero();
    }
    Files.writeString(
        spec,
        Rebuild.specWith("components: {schemas: {User: {properties: {phone: {type: string}}}}}"));
    Commands.Result added = commands.mvn(Map.of(), "-Papi-check", "-Dref=released");
    assertThat(added.output())
        .containsSubsequence(
            "Building released...",
            "Comparing the classes and the specs...",
            "model User: getPhone",
            "Added:",
            "User.getPhone()",
            "Broken: nothing",
            "This is a minor change");
    assertThat(added.exit()).isZero();

    Files.writeString(
        spec,
        Rebuild.specWith("components: {schemas: {Meta: {properties: {request_id: REMOVE}}}}"));
    Commands.Result removed = commands.mvn(Map.of(), "-Papi-check", "-Dref=released");
    assertThat(removed.output())
        .containsSubsequence(
            "Added: nothing",
            "Broken:",
            "Meta.getRequestId(): method removed",
            "This is a major change");
    assertThat(removed.exit()).isNotZero();
  }

  /** The build around this test has linted the same sources. */
  private void skipLinters() throws IOException {
    Files.writeString(project.resolve(".mvn/maven.config"), "-Dnullaway=-XepDisableAllChecks\n");
  }

  private String update(String vendorsFile, int exit) throws Exception {
    Path next = Files.writeString(project.resolveSibling("next.yaml"), vendorsFile);
    Commands.Result result = commands.mvn(Map.of(), "-Pupdate", "-Dupstream=" + next);
    assertThat(result.exit()).as(result.output()).isEqualTo(exit);
    return Files.readString(project.resolve("target/update.md"));
  }

  @Test
  void anUpdateTellsNoChangeFromAFailureAndFollowsAPathThatMoves() throws Exception {
    skipLinters();
    Path status = project.resolve("target/update.status");
    String notes = Files.readString(Callers.ADOPTED.resolve("vendor.yaml"));
    String old =
        Rebuild.specWith(
            notes
                .replace("    Meta:", "    NoteMeta:")
                .replace("/Meta", "/NoteMeta")
                .replace("    Error:", "    Reason:")
                .replace("/Error", "/Reason"));
    Files.writeString(
        spec, Rebuild.specWith(Files.readString(Callers.ADOPTED.resolve("edit.yaml"))));
    Path vendor = Files.writeString(spec.resolveSibling("vendor.yaml"), old);
    assertThat(commands.mvn(Map.of(), "generate-sources").exit()).isZero();
    Map<String, String> generated = Rebuild.filesIn(project.resolve("generated"));

    assertThat(update(old, 0)).contains("Nothing that the client uses has changed");
    assertThat(status).hasContent("unchanged");

    assertThat(update(old.replace("/notes:", "/memos:"), 1))
        .contains("The update failed", "does not exist", "listNotes: the operation is gone");
    assertThat(status).doesNotExist();
    assertThat(vendor).hasContent(old);
    assertThat(Rebuild.filesIn(project.resolve("generated"))).isEqualTo(generated);

    Files.writeString(spec, Files.readString(spec).replace("notes", "memos"));
    String next =
        old.replace("/notes:", "/memos:")
            .replace("reply_to:", "parent:")
            .replace("display_name:", "label:");
    assertThat(update(next, 0))
        .startsWith("## What can break")
        .containsSubsequence(
            "logins.yaml:",
            "display_name: the property is gone",
            "listNotes: it has moved",
            "data[].reply_to: the property is gone (model Note: getReplyTo",
            "## What is new",
            "(model Note: getParent)",
            "major change",
            "<details>",
            "Note.getReplyTo()")
        .containsOnlyOnce("model Note: getReplyTo");
    assertThat(status).hasContent("updated");
    assertThat(vendor).hasContent(next);
    assertThat(project.resolve("generated/java/io/dslogins/model/Note.java"))
        .content()
        .contains("parent");

    update(next, 0);
    assertThat(status).hasContent("unchanged");
  }

  @Test
  void aTeamsClientPassesItsTestsDeploysAndIsUsedWithNoEditButTheSpecAndTheCoordinates()
      throws Exception {
    for (String part : List.of("src/test", "src/it", "docs")) {
      Folders.copyFiles(Path.of(part), project.resolve(part));
    }
    Files.copy(Path.of("README.md"), project.resolve("README.md"));
    String paged =
        Files.readString(Path.of("src/test/regeneration/cases/add-paged-operation.yaml"));
    String edited =
        Rebuild.specWith(
                paged,
                Files.readString(Callers.ADOPTED.resolve("edit.yaml")),
                Files.readString(Path.of("src/test/regeneration/cases/former-names.yaml")),
                "components: {schemas: {Login: {properties: {login_type: REMOVE}}}}")
            .replace("/enterprise/v2", "/v3")
            .replace("maximum: 1000\n", "maximum: 500\n");
    assertThat(edited).contains("/v3", "maximum: 500");
    Files.writeString(spec, edited);
    Files.copy(
        Callers.ADOPTED.resolve("vendor.yaml"),
        spec.resolveSibling("vendor.yaml"),
        REPLACE_EXISTING);
    Path pom = project.resolve("pom.xml");
    Files.writeString(
        pom,
        Files.readString(pom)
            .replaceFirst("<groupId>.*<", "<groupId>com.acme<")
            .replaceFirst("<version>.*<", "<version>1.0.0-acme.1<"));
    Path repository = project.resolveSibling("repository");

    Commands.Result deployed =
        commands.mvn(
            Map.of(),
            "deploy",
            "-DaltDeploymentRepository=acme::" + repository.toUri(),
            "-DskipITs",
            "-Dinvoker.skip",
            "-Dmaven.install.skip",
            "-Dspotless.check.skip");

    assertThat(deployed.exit()).as(deployed.output()).isZero();
    assertThat(project.resolve("target/it")).doesNotExist();
    assertThat(project.resolve("README.md")).hasSameBinaryContentAs(Path.of("README.md"));

    for (String end : List.of(".pom", ".jar", "-sandbox.jar", "-sources.jar", "-javadoc.jar")) {
      assertThat(
              repository.resolve(
                  "com/acme/supermetrics-logins-client/1.0.0-acme.1/supermetrics-logins-client-1.0.0-acme.1"
                      + end))
          .isNotEmptyFile();
    }
    assertThat(outputOfConsumer(repository)).contains("Call Ada");
  }

  /**
   * The consumer has a local repository of its own, so the client can come only from the team's.
   */
  private String outputOfConsumer(Path repository) throws Exception {
    Path consumer = project.resolveSibling("consumer");
    Folders.copyFiles(Callers.ADOPTED.resolve("consumer"), consumer);
    Commands.Result resolved =
        new Commands(consumer)
            .mvn(
                Map.of(),
                "process-resources",
                "-Dmaven.repo.local=" + consumer.resolve("local"),
                "-Dteam.url=" + repository.toUri(),
                "-Ddownloaded.url=" + Path.of(System.getProperty("localRepository")).toUri());
    assertThat(resolved.exit()).as(resolved.output()).isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Commands(consumer)
        .run(Map.of(), List.of(java, "-cp", "target/dependency/*", "Notes.java"))
        .output();
  }
}
