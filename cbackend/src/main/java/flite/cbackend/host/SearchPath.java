package flite.cbackend.host;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Finds programs as a shell does. */
public final class SearchPath {
  private SearchPath() {}

  /** Returns the program that {@code name} means: a path, or a name in a folder of {@code PATH}. */
  public static Optional<Path> find(String name, Map<String, String> environment) {
    String folders = name.contains(File.separator) ? "" : environment.getOrDefault("PATH", "");
    return Splitter.on(File.pathSeparator)
        .splitToStream(folders)
        .map(folder -> Path.of(folder).resolve(name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  public static Optional<Path> find(String name) {
    return find(name, System.getenv());
  }
}
