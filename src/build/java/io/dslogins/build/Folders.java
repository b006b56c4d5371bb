package io.dslogins.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole-folder operations. */
final class Folders {
  private Folders() {}

  /** Lists everything under a folder, relative to it, children before their parents. */
  static List<Path> contents(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.skip(1).map(folder::relativize).sorted(Comparator.reverseOrder()).toList();
    }
  }

  static void delete(Path folder) throws IOException {
    for (Path path : contents(folder)) {
      Files.delete(folder.resolve(path));
    }
    Files.deleteIfExists(folder);
  }

  /** Copies the files that differ. The source may be on another file system, such as a zip file. */
  static void copyFiles(Path source, Path target) throws IOException {
    for (Path file : contents(source)) {
      Path from = source.resolve(file);
      Path to = target.resolve(file.toString());
      if (Files.isRegularFile(from) && (!Files.exists(to) || Files.mismatch(from, to) >= 0)) {
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(from));
      }
    }
  }

  /** Makes the target an exact copy of the source. */
  static void mirror(Path source, Path target) throws IOException {
    for (Path path : contents(target)) {
      if (!Files.exists(source.resolve(path))) {
        Files.delete(target.resolve(path));
      }
    }
    copyFiles(source, target);
  }
}
