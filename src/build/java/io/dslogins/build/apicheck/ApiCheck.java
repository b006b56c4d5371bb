package io.dslogins.build.apicheck;

import io.dslogins.build.spec.BuildFailure;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/** Builds a git ref, and compares its public API with the working tree's. */
public final class ApiCheck {

  private ApiCheck() {}

  /** Takes the ref, the project's folder, Maven's home and the local repository. */
  public static void main(String[] args) throws Exception {
    String ref = args[0];
    Path project = Path.of(args[1]);
    Path work = project.resolve("target/api-check");
    try {
      System.out.println("Building " + ref + "...");
      Path old = checkOut(ref, project, work);
      new Maven(args[2], args[3]).compile(old, ref, true);
      System.out.println("Comparing the classes and the specs...");
      ApiChanges changes = ApiChanges.between(old, project, work);
      System.out.println("The public API, compared with " + ref);
      print("Summary of what broke", ApiChanges.summaryOf(changes.broken()));
      print("Summary of what is new", ApiChanges.summaryOf(changes.added()));
      print("Added", changes.added());
      print(
          "Broken", Stream.concat(changes.broken().stream(), changes.refused().stream()).toList());
      if (changes.isMajor()) {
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
    Maven.run(
        project, "read the git ref " + ref, "git", "archive", "-o" + zip, "--end-of-options", ref);
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      PathUtils.copyDirectory(files.getPath("/"), folder);
    }
    return folder;
  }

  private static void print(String heading, Collection<?> lines) {
    System.out.println(heading + (lines.isEmpty() ? ": nothing" : ":"));
    lines.forEach(line -> System.out.println("  " + line));
  }
}
