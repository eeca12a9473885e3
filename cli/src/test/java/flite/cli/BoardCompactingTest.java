package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.Collector;
import flite.testing.Outcome;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the compacting collector fits in block RAM. */
@Tag("slow")
final class BoardCompactingTest {
  private static final String TARGETS = "flite.testing.Target#compacting";
  private static final int CELL_BYTES = 8;

  private static final String HOLDS_A_LIST =
      """
      build :: Int -> [Int] -> [Int]
      build n !xs = if n == 0 then xs else build (n - 1) (n : xs)
      main :: IO ()
      main = do
        let xs = build %d []
        print (length xs)
        print (sum [length (build n []) | n <- take 2000 (cycle [9, 11])])
        print (last xs)
      """;

  @TempDir private Path folder;
  private final BoardSetup board = new BoardSetup("microblaze-64k");

  @ParameterizedTest
  @MethodSource(TARGETS)
  void liveDataFills85PercentOfWhatTheCodeLeaves(Target target) {
    String table = board.on(HOLDS_A_LIST.formatted(5000), "size", target.options()).out();
    long cells = figure("heap+stack", table) * 85 / 100 / CELL_BYTES + 1;
    String source = HOLDS_A_LIST.formatted(cells);
    assertSuccess(cells + "\n20000\n" + cells + "\n", board.on(source, "run", target.options()));

    Outcome copying = board.on(source, "run", target.with(Collector.COPYING).options());
    assertFailure(4, "fault: out of heap", copying);
    assertContains("--collector compacting", copying.err());
  }

  /** It has 51 KB of data and 36 KB of stack at once, so no split suits two spaces in 128 KB. */
  @ParameterizedTest
  @MethodSource(TARGETS)
  void theTreeExampleNeedsNoChoiceOfStack(Target target) throws IOException {
    BoardSetup larger = BoardSetup.edited("microblaze-64k", folder, "ram-size = 128K");
    TestProgram tree = TestProgram.named("examples/tree.hs");
    tree.check(larger.on(tree.source(), "run", target.options()));
    Outcome copying = larger.on(tree.source(), "run", target.with(Collector.COPYING).options());
    assertContains("fault: out of", copying.err());
  }

  @ParameterizedTest
  @MethodSource(TARGETS)
  void aFullRegionIsAFaultThatNamesOptions(Target target) {
    Outcome outcome = board.on(HOLDS_A_LIST.formatted(100_000), "run", target.options());
    assertEquals(4, outcome.status(), outcome.err());
    assertContains("fault: out of heap", outcome.err());
    assertContains("of live data and stack together. With other options:\n", outcome.err());
    assertContains("-Os", outcome.err());
  }
}
