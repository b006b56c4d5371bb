package io.dslogins.build.apicheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.build.spec.BuildFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.lang3.SystemUtils;

/** Runs Maven on another copy of the project, as the running build was set up. */
public record Maven(String home, String localRepository) {
  /** Compiles a project, either from its spec or from generated/ as it is. */
  public void compile(Path project, String name, boolean regenerates)
      throws IOException, InterruptedException {
    String mvn = Path.of(home, "bin", SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn").toString();
    String repository = "-Dmaven.repo.local=" + localRepository;
    String phase = "-Dgenerate.phase=" + (regenerates ? "generate-sources" : "none");
    run(project, "build " + name, mvn, "-B", "-q", repository, phase, "compile");
  }

  static void run(Path folder, String purpose, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Process process = builder.redirectErrorStream(true).start();
    // The paths in a copy's messages should lead to the files that a person edits.
    String output =
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .replace(folder + File.separator, "")
            .replaceAll("\\e\\[\\d*m", "");
    if (process.waitFor() != 0) {
      throw new BuildFailure("Cannot " + purpose + ":\n" + output.strip());
    }
  }
}
