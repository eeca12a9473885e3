package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.Collector;
import flite.core.Trees;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** That GCC gets a large program as several units, which together are the same program. */
final class UnitsTest {
  private static final TestProgram LARGE = TestProgram.named("haskell/language/short-cuts.hs");

  /** Runs GCC, notes the command, and lists the symbols of what a unit of groups has become. */
  private static final String WATCHED_GCC =
      """
      #!/bin/sh
      echo "$*" >>"$0.calls"
      '%s' "$@" || exit
      case "$*" in *-DFLITE_UNIT=[1-9]*)
        while [ "$1" != -o ]; do shift; done
        nm "$2" >>"$0.symbols" ;;
      esac
      """;

  @TempDir Path folder;

  @BeforeEach
  void watchGcc() throws Exception {
    Path gcc =
        Files.writeString(folder.resolve("gcc"), WATCHED_GCC.formatted(Tools.require("gcc")));
    assertTrue(gcc.toFile().setExecutable(true));
  }

  @ParameterizedTest
  @EnumSource
  void theUnitsWorkTogetherThroughEveryCollection(Collector collector) throws Exception {
    String[] options = Target.DEFAULT.with(collector).options();
    LARGE.checkRun(build(LARGE.file(), "-DFLITE_GC_STRESS", options));
    assertTrue(units() > 2, calls().toString());
  }

  @Tag("slow")
  @Test
  void theUsersCDoesNotStandInTheirWay() throws Exception {
    Path c = Files.writeString(folder.resolve("a.c"), "int unused;");
    LARGE.checkRun(build(LARGE.file(), "", c.toString()));
    assertTrue(units() > 2, calls().toString());
  }

  @Test
  void aFunctionTellsItsOwnFramesFromOthers() throws Exception {
    TestProgram recursive = TestProgram.named("haskell/language/own-frames.hs");
    recursive.checkRun(build(recursive.file(), "-DFLITE_GC_STRESS"));
    assertTrue(units() > 0, calls().toString());
  }

  @Test
  void noUnitHasAVariableOfItsOwn() throws Exception {
    String source =
        """
        import Control.Exception
        import System.CPUTime
        import System.Environment
        import System.Exit
        main = (`finally` exitFailure) $ do
          writeFile "log" . show =<< getArgs
          print =<< (,,) <$> readFile "log" <*> lookupEnv "A" <*> getExecutablePath
          print =<< (,) <$> getCPUTime <*> getLine
        """;
    build(Files.writeString(folder.resolve("Main.hs"), source), "-DFLITE_STATS");
    List<String> symbols = Files.readAllLines(folder.resolve("gcc.symbols"));
    assertTrue(symbols.stream().anyMatch(each -> each.endsWith(" V saved")), "a shared one");
    assertEquals(
        List.of(),
        symbols.stream().filter(each -> each.matches(".* [bd] (?!(machine_)?labels).*")).toList());
  }

  @Test
  void flagsThatSuitOnlyTheWholeFileStillWork() throws Exception {
    Path extra = Files.writeString(folder.resolve("extra.c"), "int extra;\n");
    LARGE.checkRun(build(LARGE.file(), "-O0 '" + extra + "'"));
    assertFalse(calls().get(calls().size() - 1).contains("unit0.o"));
  }

  @Test
  void aSmallProgramIsCompiledAtOnce() throws Exception {
    List<String> program = build(Files.writeString(folder.resolve("One.hs"), "main = 1"), "");
    assertSuccess("1\n", Outcome.of(new ProcessBuilder(program), ""));
    assertEquals(0, units());
  }

  private List<String> build(Path source, String flags, String... more) {
    String executable = folder.resolve("program").toString();
    assertSuccess(
        "",
        flite()
            .with("CC", folder.resolve("gcc").toString())
            .with("CFLAGS", flags)
            .with("FLITE_NO_CACHE", "1")
            .call(
                Trees.concat(
                    List.of("build", source.toString(), "-o", executable), List.of(more))));
    return List.of(executable);
  }

  private List<String> calls() throws Exception {
    return Files.readAllLines(folder.resolve("gcc.calls"));
  }

  private long units() throws Exception {
    return calls().stream().filter(each -> each.contains("-DFLITE_UNIT=")).count();
  }
}
