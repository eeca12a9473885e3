package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.ClassPath.ClassInfo;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar's classes are rewritten after the other tests have seen them. */
final class PrelinkedJarIT {
  @Test
  void everyClassIsValidAndLeavesNothingToLink() throws Exception {
    URL jar = Archive.home().resolve("lib/flite/flite.jar").toUri().toURL();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader())) {
      Set<ClassInfo> classes = ClassPath.from(loader).getAllClasses();
      assertTrue(classes.stream().anyMatch(each -> each.getName().startsWith("flite.")));
      for (ClassInfo each : classes) {
        if (each.getName().startsWith("flite.")) {
          String bytes = each.asByteSource().asCharSource(ISO_8859_1).read();
          assertFalse(bytes.contains("BootstrapMethods"), each.getName());
          // Initialising a class makes the JVM verify it.
          Class.forName(each.getName(), /* initialize= */ true, loader);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--language haskell", "--language flite", "--machine template"})
  void theJarCompilesAsTheClassesDo(String options, @TempDir Path folder) throws Exception {
    String source = Files.readString(Path.of("../benchmarks/programs/parser.hs"));
    assertSuccess(
        flite().reading(source).call(("c - " + options).split(" ", -1)).out(),
        new Shell(folder, Archive.home().resolve("bin"))
            .run("flite c - " + options + " <\"$CLONE\"/benchmarks/programs/parser.hs"));
  }
}
