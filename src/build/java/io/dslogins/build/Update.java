package io.dslogins.build;

import com.google.common.collect.Lists;
import io.dslogins.build.apicheck.ApiChanges;
import io.dslogins.build.apicheck.Maven;
import io.dslogins.build.apicheck.UpdateReport;
import io.dslogins.build.drift.Drift;
import io.dslogins.build.drift.Findings;
import io.dslogins.build.spec.BuildFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * Takes the vendor's next file. It works on a copy of the project, so that the working tree changes
 * only once every step has passed.
 */
public final class Update {
  private static final String VENDOR = "openapi/vendor.yaml";

  private Update() {}

  /**
   * Takes the vendor's file, the project's folder, Maven's home and repository, and the version.
   */
  public static void main(String[] args) throws Exception {
    Path project = Path.of(args[1]);
    Path status = project.resolve("target/update.status");
    Path text = project.resolve("target/update.md");
    Files.deleteIfExists(status);
    Files.deleteIfExists(text);
    var report = new UpdateReport(args[4]);
    try {
      update(Drift.fileNamedBy(args[0]), project, new Maven(args[2], args[3]), report);
    } catch (BuildFailure failure) {
      Files.writeString(text, report.afterFailure(failure));
      failure.exit();
    }
    Files.writeString(text, report.markdown());
    Files.writeString(status, report.status() + "\n");
    System.out.println(report.status() + ": see target/update.md");
  }

  private static void update(Path next, Path project, Maven maven, UpdateReport report)
      throws Exception {
    Path vendor = project.resolve(VENDOR);
    Findings drift = Drift.sinceLastFile(Drift.specOf(project), next);
    drift.requireAllCompared();
    report.noteDrift(drift);
    if (!Files.exists(vendor)) {
      return;
    }
    Path work = project.resolve("target/update");
    FileUtils.deleteDirectory(work.toFile());
    Path after = copy(project, work.resolve("after"));
    Files.write(after.resolve(VENDOR), Files.readAllBytes(next));
    List<String> warnings = generate(after, work);
    if (!PathUtils.directoryAndFileContentEquals(
        project.resolve("generated"), after.resolve("generated"))) {
      System.out.println("Building the client as it is and as it would be...");
      Path before = copy(project, work.resolve("before"));
      maven.compile(after, "the client from the new file", false);
      maven.compile(before, "the client as it is", false);
      report.noteNewClient(ApiChanges.between(before, after, work), warnings);
      Files.move(project.resolve("generated"), work.resolve("replaced"));
      Files.move(after.resolve("generated"), project.resolve("generated"));
    }
    Files.move(after.resolve(VENDOR), vendor, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The paths in the copy's messages should lead to the files that a person edits. */
  private static List<String> generate(Path copy, Path work) throws IOException {
    String folder = copy + File.separator;
    try {
      return Lists.transform(
          Generate.run(copy, work.resolve("generator"), Map.of()),
          line -> line.replace(folder, ""));
    } catch (BuildFailure failure) {
      throw new BuildFailure(String.valueOf(failure.getMessage()).replace(folder, ""));
    }
  }

  private static Path copy(Path project, Path copy) throws IOException {
    Set<Path> leftOut = Set.of(project.resolve("target"), project.resolve(".git"));
    FileUtils.copyDirectory(
        project.toFile(), copy.toFile(), file -> !leftOut.contains(file.toPath()));
    return copy;
  }
}
