package flite.benchmarks.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Walks and copies a user's file or folder. Links are followed, so a copy stands alone, and nothing
 * that is written to it can reach the original.
 */
final class FileTree {
  private FileTree() {}

  /** Returns {@code root} and all that is under it, each folder before its contents. */
  static List<Path> walk(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return paths.toList();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof FileSystemLoopException loop) {
        throw new FileSystemException(loop.getFile(), null, "a link to a folder that holds it");
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  static void copy(Path root, Path destination) throws IOException {
    for (Path path : walk(root)) {
      Path copy = destination.resolve(root.relativize(path));
      if (Files.isDirectory(path)) {
        Files.createDirectory(copy);
      } else if (Files.isRegularFile(path)) {
        Files.copy(path, copy);
      }
    }
  }
}
