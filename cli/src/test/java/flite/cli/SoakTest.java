package flite.cli;

import static flite.cli.BoardSetup.figure;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Outcome;
import flite.testing.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The example shell, with its LEDs blinking, takes input under interrupt in 32 KB of RAM. */
@Tag("slow")
final class SoakTest {
  /** How much the peak may depend on where in a line the collections happen to fall. */
  private static final int SLACK_BYTES = 256;

  /** RISC-V has its code in that RAM too. */
  static Stream<Arguments> noByteIsLostAndNothingGrows() {
    return Stream.concat(
        Stream.of(arguments("riscv32-qemu", 100_000, Target.DEFAULT)),
        Target.forHaskell().stream().map(target -> arguments("mps2-an385", 10_000, target)));
  }

  @ParameterizedTest
  @MethodSource
  void noByteIsLostAndNothingGrows(String builtIn, int lines, Target target, @TempDir Path folder)
      throws IOException {
    BoardSetup board = BoardSetup.edited(builtIn, folder, "ram-size = 32K", "c-stack = 1K");
    String early = statistics(board, target, 1000);
    String late = statistics(board, target, lines);
    for (String peak : List.of("peak live heap", "peak stack")) {
      assertTrue(figure(peak, late) <= figure(peak, early) + SLACK_BYTES, peak);
    }
    assertTrue(late.lines().filter(line -> line.startsWith("leds")).count() > 2);
  }

  private static String statistics(BoardSetup board, Target target, int lines) {
    String shell = FirmwareExamplesTest.EXAMPLES.resolve("shell.hs").toString();
    List<String> options = List.of(target.with(Goal.SIZE).options("--stats", shell));
    Outcome outcome = board.call(numbered("echo ", lines), Trees.concat(List.of("run"), options));
    assertEquals(0, outcome.status());
    assertTrue(outcome.out().equals(numbered("", lines)), "the echo differs from the input");
    return outcome.err();
  }

  private static String numbered(String prefix, int lines) {
    return IntStream.range(0, lines).mapToObj(i -> prefix + i + "\n").collect(joining());
  }
}
