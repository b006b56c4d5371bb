package io.dslogins.build;

import static java.util.Objects.requireNonNull;

import io.dslogins.build.apicheck.ApiChanges;
import io.dslogins.build.apicheck.Maven;
import io.dslogins.build.apicheck.UpdateReport;
import io.dslogins.build.drift.Drift;
import io.dslogins.build.drift.Findings;
import io.dslogins.build.spec.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.io.FileUtils;

/**
 * Takes the vendor's next file. It builds two copies of the project, with the old file and the new,
 * so that the working tree changes only once every step has passed.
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
      update(Objects.toString(args[0], ""), project, new Maven(args[2], args[3]), report);
    } catch (BuildFailure failure) {
      Files.writeString(text, report.afterFailure(failure));
      failure.exit();
    }
    Files.writeString(text, report.markdown());
    Files.writeString(status, report.status() + "\n");
    System.out.println(report.status() + ": see target/update.md");
  }

  private static void update(String upstream, Path project, Maven maven, UpdateReport report)
      throws Exception {
    Path vendor = project.resolve(VENDOR);
    Findings drift = Drift.of(upstream, project);
    drift.requireAllCompared();
    report.noteDrift(drift);
    if (!drift.isAdopting() || Files.mismatch(vendor, Path.of(upstream)) < 0) {
      return;
    }
    Path work = project.resolve("target/update");
    FileUtils.deleteDirectory(work.toFile());
    Path before = copy(project, work.resolve("before"));
    Path after = copy(project, work.resolve("after"));
    Files.write(after.resolve(VENDOR), Files.readAllBytes(Path.of(upstream)));
    System.out.println("Building the client from the old file and from the new...");
    var oldBuild = new FutureTask<>(() -> maven.compile(before, "the client as it is"));
    new Thread(oldBuild).start();
    try {
      report.noteWarnings(maven.compile(after, "the client from the new file"));
    } finally {
      await(oldBuild);
    }
    ApiChanges changes = ApiChanges.between(before, after, work);
    report.noteApi(changes);
    Files.move(project.resolve("generated"), work.resolve("replaced"));
    Files.move(after.resolve("generated"), project.resolve("generated"));
    Files.move(after.resolve(VENDOR), vendor, StandardCopyOption.REPLACE_EXISTING);
  }

  private static Path copy(Path project, Path copy) throws IOException {
    Set<Path> leftOut = Set.of(project.resolve("target"), project.resolve(".git"));
    FileUtils.copyDirectory(
        project.toFile(), copy.toFile(), file -> !leftOut.contains(file.toPath()));
    return copy;
  }

  private static void await(FutureTask<String> build) throws InterruptedException {
    try {
      build.get();
    } catch (ExecutionException e) {
      throw new BuildFailure(String.valueOf(requireNonNull(e.getCause()).getMessage()));
    }
  }
}
