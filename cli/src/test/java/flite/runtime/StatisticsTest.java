package flite.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.cbackend.Machine;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  @ParameterizedTest
  @CsvSource({
    "DIRECT, 2, 2000",
    "DIRECT, 2, 11000",
    "DIRECT, 2, 100000",
    "DIRECT, 2, 700000",
    "TEMPLATE, 3, 2000",
    "TEMPLATE, 3, 100000"
  })
  void peakIsWithinATenth(Machine machine, int cellWords, int cells, @TempDir Path folder)
      throws Exception {
    String c = Executable.toC(HOLDS_A_LIST.formatted(cells), machine);
    String report = Executable.build(c, folder, "-DFLITE_STATS").run().err();
    Matcher peak = Pattern.compile("peak live heap: (\\d+) bytes").matcher(report);
    assertTrue(peak.find(), report);
    double share = Double.parseDouble(peak.group(1)) / ((double) cells * cellWords * WORD_BYTES);
    assertTrue(share > 0.9 && share < 1.05, share + " of the list:\n" + report);
  }
}
