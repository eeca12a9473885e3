package flite.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.random.Comparison;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each test program of Haskell expects what GHC's executable does, or else GHC refuses it too.
 * Those of {@code src/test/libraries} state no output, and must print what they do with GHC's
 * libraries.
 */
final class HaskellOracleTest {

  private static final int THEIR_EXCEPTION = 1;
  private static final ImmutableList<String> HASKELL_2010 =
      ImmutableList.of("Haskell2010", "NPlusKPatterns");

  static Stream<TestProgram> ghcAgrees() {
    return TestProgram.ofHaskell().stream().filter(test -> !test.isMarkedNotHaskell());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void ghcAgrees(TestProgram test, @TempDir Path folder) throws Exception {
    Path executable = folder.resolve("program");
    Outcome build =
        build(test, test.isPlainHaskell2010() ? HASKELL_2010 : Ghc.ALWAYS_ON, executable);
    if (!test.compiles()) {
      assertNotEquals(0, build.status());
      return;
    }
    assertEquals(0, build.status(), build.err());
    ProcessBuilder program =
        new ProcessBuilder(Trees.concat(List.of(executable.toString()), test.arguments()));
    Outcome run = run(program, folder, test.input());
    assertEquals(test.out(), run.out());
    assertEquals(test.exit() == Comparison.FAULT ? THEIR_EXCEPTION : test.exit(), run.status());
  }

  static Stream<Arguments> theLibrariesAgree() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src", "test", "libraries"))) {
      List<TestProgram> tests =
          files
              .filter(Files::isRegularFile)
              .sorted()
              .map(TestProgram::read)
              .filter(test -> test.source().contains("\nmain :: IO ()"))
              .toList();
      return Target.share(tests, Target.forHaskell());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  @Execution(CONCURRENT)
  void theLibrariesAgree(TestProgram test, Target target, @TempDir Path folder) throws Exception {
    Path theirs = folder.resolve("theirs");
    Outcome build = build(test, Ghc.ALWAYS_ON, theirs);
    assertEquals(0, build.status(), build.err());
    Outcome expected = run(new ProcessBuilder(theirs.toString()), folder, "");
    assertEquals(0, expected.status(), expected.err());
    Path ours = target.build(test, Target.QUICK_CC, folder);
    Outcome actual = run(new ProcessBuilder(ours.toString()), folder, "");
    assertIterableEquals(
        expected.out().lines().toList(), actual.out().lines().toList(), actual.err());
    assertEquals(0, actual.status(), actual.err());
  }

  private static Outcome build(TestProgram test, List<String> extensions, Path executable)
      throws Exception {
    Path folder = executable.getParent();
    ProcessBuilder ghc =
        new ProcessBuilder(
            Tools.require("ghc").toString(),
            "-v0",
            "-w",
            "-dynamic",
            "-outputdir=" + folder,
            "-o",
            executable.toString(),
            "-i" + test.file().getParent(),
            test.file().toString());
    extensions.forEach(each -> ghc.command().add("-X" + each));
    test.option("-i").ifPresent(each -> ghc.command().add("-i" + each));
    test.option("-main-is").ifPresent(each -> ghc.command().addAll(List.of("-main-is", each)));
    test.flags().stream().filter(each -> each.matches("-[DIl].+")).forEach(ghc.command()::add);
    ghc.command().add("-I" + test.file().getParent());
    for (Path c : Trees.map(test.cFiles(), Path::of)) {
      // GHC leaves an object beside each C file.
      ghc.command().add(Files.copy(c, folder.resolve(c.getFileName())).toString());
    }
    return run(ghc, folder, "");
  }

  private static Outcome run(ProcessBuilder command, Path folder, String input) throws Exception {
    command.environment().put("LC_ALL", "C.UTF-8");
    command.environment().put("TMPDIR", folder.toString());
    return Outcome.of(command, input);
  }
}
