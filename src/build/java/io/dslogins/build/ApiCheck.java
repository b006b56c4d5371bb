package io.dslogins.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds a git ref, and compares its public API with the working tree's. */
public final class ApiCheck {
  private static final String SPEC = "openapi/logins.yaml";

  private ApiCheck() {}

  /** Takes the ref, the project's folder, Maven's home and the local repository. */
  public static void main(String[] args) throws Exception {
    try {
      check(args);
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  private static void check(String[] args) throws Exception {
    String ref = args[0];
    Path project = Path.of(args[1]);
    Path work = project.resolve("target/api-check");
    Path baseline = work.resolve("baseline");
    Path archive = work.resolve("baseline.zip");
    Folders.delete(work);
    Files.createDirectories(baseline);
    run(
        project,
        "read the git ref " + ref,
        "git",
        "archive",
        "--output=" + archive,
        "--end-of-options",
        ref);
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Folders.copyFiles(zip.getPath("/"), baseline);
    }
    String mvn = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    run(
        baseline,
        "build " + ref,
        Path.of(args[2], "bin", mvn).toString(),
        "-B",
        "-q",
        "-Dmaven.repo.local=" + args[3],
        "compile");

    ApiChanges changes =
        ApiChanges.between(
            baseline.resolve("target/classes"), project.resolve("target/classes"), work);
    List<String> broken = new ArrayList<>(changes.broken());
    broken.addAll(ContractBreaks.between(baseline.resolve(SPEC), project.resolve(SPEC)));
    System.out.println("The public API, compared with " + ref);
    print("Added", changes.added());
    print("Broken", broken);
    if (!broken.isEmpty()) {
      throw new BuildFailure("The changes listed under Broken would break callers of " + ref + ".");
    }
  }

  private static void print(String heading, List<String> lines) {
    System.out.println(heading + (lines.isEmpty() ? ": nothing" : ":"));
    lines.forEach(line -> System.out.println("  " + line));
  }

  private static void run(Path folder, String purpose, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new BuildFailure("Cannot " + purpose + ":\n" + output.strip());
    }
  }
}
