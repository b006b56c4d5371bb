package io.dslogins.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Whole-folder operations. */
public final class Folders {
  private Folders() {}

  /** Lists everything under a folder, relative to it, children before their parents. */
  public static List<Path> contents(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.skip(1).map(folder::relativize).sorted(Comparator.reverseOrder()).toList();
    }
  }

  public static void copyFiles(Path source, Path target) throws IOException {
    FileUtils.copyDirectory(source.toFile(), target.toFile());
  }
}
