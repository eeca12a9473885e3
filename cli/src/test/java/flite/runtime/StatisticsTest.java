package flite.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Target;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** That {@code --stats} finds the peak of the live heap, wherever it falls between collections. */
final class StatisticsTest {
  private static final int WORD_BYTES = 8;

  /** The whole list is alive when its sum is done, and dead a moment later. */
  private static final String HOLDS_A_LIST =
      """
      upTo i n = if i > n then [] else i : (upTo $! i + 1) n
      total !sum [] = sum
      total !sum (x : xs) = total (sum + x) xs
      twice xs = total 0 xs `seq` total 0 xs
      main = twice (upTo 1 (read (show %d)))
      """;

  /** The sizes are for a run with no usual collection, with a few, and with an old space. */
  static Stream<Arguments> peakIsWithinATenth() {
    return Target.all().stream()
        .flatMap(
            target ->
                (target.equals(Target.DEFAULT)
                        ? Stream.of(2000, 11_000, 100_000, 700_000)
                        : Stream.of(2000, 100_000))
                    .map(cells -> Arguments.of(target, cells)));
  }

  @ParameterizedTest
  @MethodSource
  void peakIsWithinATenth(Target target, int cells, @TempDir Path folder) throws Exception {
    int cellWords = target.takesHaskell() ? 2 : 3;
    String c = Executable.toC(HOLDS_A_LIST.formatted(cells), target);
    String report = Executable.build(c, folder, "-DFLITE_STATS").run().err();
    Matcher peak = Pattern.compile("peak live heap: (\\d+) bytes").matcher(report);
    assertTrue(peak.find(), report);
    double share = Double.parseDouble(peak.group(1)) / ((double) cells * cellWords * WORD_BYTES);
    assertTrue(share > 0.9 && share < 1.05, share + " of the list:\n" + report);
  }
}
