package flite.cli.prelink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PrelinkerTest {
  @Test
  void prelinkedCodeGivesTheSameResultsAndLeavesNothingToLink(@TempDir Path folder)
      throws Exception {
    Path classes = Path.of(Specimens.class.getResource("Specimens.class").toURI()).getParent();
    List<byte[]> nest = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(classes, "Specimens*.class")) {
      for (Path file : files) {
        nest.add(Files.readAllBytes(file));
      }
    }
    for (Map.Entry<String, byte[]> each : Prelinker.prelink(nest).entrySet()) {
      assertFalse(
          new String(each.getValue(), ISO_8859_1).contains("BootstrapMethods"), each.getKey());
      Path file = folder.resolve(each.getKey() + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, each.getValue());
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Object prelinked = loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();
      assertEquals(new Specimens().call(), ((Callable<?>) prelinked).call());
    }
  }
}
