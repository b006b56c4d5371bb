package io.dslogins.build.apicheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.build.spec.BuildFailure;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.SystemUtils;

/** Builds a git ref, and compares its public API with the working tree's. */
public final class ApiCheck {
  private static final String SPEC = "openapi/logins.yaml";
  private static final String CLASSES = "target/classes";

  private ApiCheck() {}

  /** Takes the ref, the project's folder, Maven's home and the local repository. */
  public static void main(String[] args) throws Exception {
    String ref = args[0];
    Path project = Path.of(args[1]);
    Path work = project.resolve("target/api-check");
    String mvn = Path.of(args[2], "bin", SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn").toString();
    try {
      System.out.println("Building " + ref + "...");
      Path old = checkOut(ref, project, work);
      run(old, "build " + ref, mvn, "-B", "-q", "-Dmaven.repo.local=" + args[3], "compile");
      System.out.println("Comparing the classes...");
      SignatureChanges changes =
          SignatureChanges.between(old.resolve(CLASSES), project.resolve(CLASSES), work);
      System.out.println("Comparing the specs...");
      changes.broken().addAll(SpecBreaks.between(old.resolve(SPEC), project.resolve(SPEC)));
      System.out.println("The public API, compared with " + ref);
      print("Added", changes.added());
      print("Broken", changes.broken());
      if (!changes.broken().isEmpty()) {
        throw new BuildFailure(
            "This is a major change: what is under Broken would break callers of " + ref + ".");
      }
      System.out.println(
          changes.added().isEmpty()
              ? "This is a patch: the public API is the same."
              : "This is a minor change: the public API has only grown.");
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  private static Path checkOut(String ref, Path project, Path work) throws Exception {
    FileUtils.deleteDirectory(work.toFile());
    Path folder = Files.createDirectories(work.resolve("baseline"));
    Path zip = work.resolve("baseline.zip");
    run(project, "read the git ref " + ref, "git", "archive", "-o" + zip, "--end-of-options", ref);
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      PathUtils.copyDirectory(files.getPath("/"), folder);
    }
    return folder;
  }

  private static void print(String heading, Set<String> lines) {
    System.out.println(heading + (lines.isEmpty() ? ": nothing" : ":"));
    lines.forEach(line -> System.out.println("  " + line));
  }

  private static void run(Path folder, String purpose, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new BuildFailure("Cannot " + purpose + ":\n" + output.strip());
    }
  }
}
