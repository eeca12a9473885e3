package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import flite.cbackend.host.SearchPath;
import flite.driver.Driver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A digest of all that shapes an image: the source, the settings, flite itself and the C compiler.
 * Programs are known by their size and time, which is far quicker than reading or running them.
 */
final class BuildKey {
  /** What changes the headers, libraries and helpers that GCC and Clang find. */
  private static final ImmutableList<String> COMPILER_VARIABLES =
      ImmutableList.of(
          "CPATH",
          "C_INCLUDE_PATH",
          "LIBRARY_PATH",
          "COMPILER_PATH",
          "GCC_EXEC_PREFIX",
          "SDKROOT",
          "PATH");

  private final Hasher hasher = Hashing.murmur3_128().newHasher();

  private BuildKey() {}

  static String of(
      Source source, Driver driver, List<String> recipe, Map<String, String> environment)
      throws IOException {
    BuildKey key = new BuildKey();
    source
        .files()
        .forEach(
            (name, bytes) -> {
              key.add(name);
              key.hasher.putInt(bytes.length).putBytes(bytes);
            });
    key.add(driver.toString());
    key.add(System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    key.addFliteItself();
    for (String word : recipe) {
      key.add(word);
      key.addIfFile(new File(word));
      key.addIfFile(SearchPath.find(word, environment).map(Path::toFile).orElse(new File("")));
    }
    COMPILER_VARIABLES.forEach(name -> key.add(environment.getOrDefault(name, "")));
    return key.hasher.hash().toString();
  }

  /** One jar when installed, but folders of classes in an IDE. */
  private void addFliteItself() throws IOException {
    String classPath = System.getProperty("java.class.path");
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      if (new File(entry).exists()) {
        try (Stream<Path> files = Files.walk(Path.of(entry))) {
          for (Path file : files.sorted().toList()) {
            addIfFile(file.toFile());
          }
        }
      }
    }
  }

  private void addIfFile(File file) throws IOException {
    if (file.isFile()) {
      Path real = file.toPath().toRealPath();
      BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
      add(real.toString());
      hasher.putLong(attributes.size()).putLong(attributes.lastModifiedTime().toMillis());
    }
  }

  private void add(String text) {
    hasher.putInt(text.length()).putString(text, UTF_8);
  }
}
