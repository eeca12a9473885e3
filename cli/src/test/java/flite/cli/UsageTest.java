package flite.cli;

import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.host.ShellWords;
import flite.driver.Driver;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          biuld a.hs                          => unknown command 'biuld'; did you mean 'build'?
          --machine template run a.hs         => the command comes first
          a.hs --stats                        => --stats needs a command
          run                                 => 'run' needs a source file
          run a.hs b.hs                       => unexpected argument 'b.hs'
          run a.hs --machin direct            => '--machin'; did you mean '--machine'?
          run a.hs --frobnicate               => unknown option '--frobnicate'
          run a.hs --stats=1                  => --stats takes no value
          run a.hs -o out                     => 'run' does not take -o
          run a.hs --heap                     => --heap needs a value
          c a.hs -o ""                        => -o needs a value
          run a.hs --machine fast             => --machine takes direct, bytecode or template, not 'fast'
          eval a.hs --collector mark          => --collector takes copying or compacting, not 'mark'
          c a.hs --machine template --collector compacting => cannot go with --collector compacting
          eval a.hs --result maybe            => --result takes auto, always or never, not 'maybe'
          check a.hs --word-size=16           => --word-size takes 32 or 64, not '16'
          run a.hs --heap lots                => --heap takes a size such as 64K
          run a.hs --heap -5                  => --heap takes a size such as 64K
          run a.hs --stack 0K                 => --stack takes a size such as 64K
          run a.hs --heap 99999999999G        => --heap of 99999999999G is too large
          run a.hs --cc "'gcc"                => is left open
          dump a.hs --after desuger           => unknown pass 'desuger'; did you mean 'desugar'?
          -r6:4:2:1:8 -i1 -s a.hs             => Reduceron templates are not a target
          -c -d a.hs                          => -c and -d cannot be combined
          -x a.hs                             => unknown option '-x'
          -v                                  => did you mean '--version'?
          -V                                  => did you mean '--version'?
          -version                            => did you mean '--version'?
          -c                                  => no source file given
          -O3 a.hs                            => -O3 needs a command
          --heap=4K a.hs                      => --heap needs a command
          run a.hs -O4                        => take -O4; it takes -O, -O0, -O1, -O2, -O3, -Os
          run a.hs -Ofast                     => 'run' does not take -Ofast; it takes -O,
          eval a.hs -O3                       => 'eval' does not take -O3
          a.hs b.hs                           => unexpected argument 'b.hs'
          """)
  void wrongUsageIsExplained(String call, String message) {
    assertFailure(2, message, flite().call(ShellWords.split(call).toArray(String[]::new)));
  }

  @Test
  void oneLetterIsNoClueToAnother() {
    assertFailure(2, "unknown option '-x'\n", flite().call("build", "a.hs", "-x"));
  }

  @Test
  void noArgumentsGiveHelpOnStandardError() {
    assertFailure(2, "Usage: flite COMMAND", flite().call());
  }

  @Test
  void helpHasThreeSpellings() {
    assertSuccess(Help.overview(), flite().call("--help"));
    assertSuccess(Help.overview(), flite().call("-h"));
    assertSuccess(Help.overview(), flite().call("help"));
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void eachCommandHasHelpAndAVersion(Command command) {
    Outcome help = flite().call(command.word(), "--help");
    assertContains("Usage: flite " + command.word(), help.out());
    assertContains("Example:\n", help.out());
    assertSuccess(help.out(), flite().call("help", command.word()));
    assertEquals(flite().call("--version"), flite().call(command.word(), "--version"));
  }

  @Test
  void theVersionIsMavens() {
    String version = flite().call("--version").out();
    assertTrue(version.matches("flite \\d+\\.\\d+\\.\\d+\\S*\n"), version);
  }

  @Test
  void optionsMayComeEitherSideAndTheLastCounts() {
    assertSuccess(
        "", flite().reading("main = 1").call("eval", "--result=always", "-", "--result", "never"));
  }

  @ParameterizedTest
  @CsvSource({
    "-O, SPEED",
    "-O1, SPEED",
    "-O3, SPEED",
    "-O0 -O, SPEED",
    "-Os -O3, SPEED",
    "-O3 -O0, NONE",
    "-O -Os, SIZE",
    "-O1 -O0 -O1, SPEED"
  })
  void theLastLevelSetsTheGoal(String levels, Goal goal) {
    Driver driver =
        OptionParser.parse(Command.RUN, ShellWords.split(levels + " a.hs"))
            .driver(Optional.empty());
    assertEquals(goal, driver.goal());
    assertEquals(goal == Goal.SIZE, driver.options().small());
  }

  @ParameterizedTest
  @ValueSource(strings = {"eval", "check", "dump"})
  void theCollectorChangesNothingWhereNoCIsMade(String command) {
    assertSuccess(
        flite().reading("main = 1").call(command, "-").out(),
        flite().reading("main = 1").call(command, "-", "--collector", "compacting"));
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/cli.md"));
    for (Command command : Command.values()) {
      assertContains("`flite " + command.word(), manual);
    }
    for (Flag flag : Flag.values()) {
      flag.spellings().forEach(spelling -> assertContains("`" + spelling, manual));
    }
  }
}
