package io.dslogins.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The step after OpenAPI Generator: makes generated/ an exact copy of its output. The generator
 * writes elsewhere first, so that a failed run leaves generated/ as it was.
 */
public final class Publish {
  private Publish() {}

  /** Takes the generator's output folder and the folder to publish to. */
  public static void main(String[] args) throws IOException {
    run(Path.of(args[0]), Path.of(args[1]));
  }

  static void run(Path output, Path target) throws IOException {
    // The generator's own bookkeeping is in dot files.
    List<Path> files =
        Folders.contents(output).stream()
            .filter(
                path ->
                    !path.toString().startsWith(".") && Files.isRegularFile(output.resolve(path)))
            .toList();
    if (files.isEmpty()) {
      throw new IOException("The generator wrote nothing to " + output);
    }
    for (Path path : Folders.contents(target)) {
      if (files.stream().noneMatch(file -> file.startsWith(path))) {
        Files.delete(target.resolve(path));
      }
    }
    for (Path file : files) {
      Path to = target.resolve(file);
      if (!Files.exists(to) || Files.mismatch(output.resolve(file), to) >= 0) {
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(output.resolve(file)));
      }
    }
  }
}
