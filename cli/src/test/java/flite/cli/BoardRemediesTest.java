package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What flite suggests when a board has too little memory, and that its figures are true. */
@Tag("slow")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class BoardRemediesTest {
  private static final String BOARD = "microblaze-64k";
  private static final String TEMPLATE = "--machine template -Os";
  private static final String COMPACTING = "--collector compacting";
  private static final String HELLO = "main = putStrLn \"Hello\"";
  private static final String LEAK = TestProgram.named("faults/out-of-heap.hs").source();

  @TempDir private Path folder;

  @Test
  void eachAlternativeHasTheSizeThatItWouldGive() throws IOException {
    Path driver =
        Files.writeString(
            folder.resolve("driver.c"),
            "int sum(int n) { int s = 0; while (n--) s += s * 37 + n; return s; }");
    String program = "foreign import ccall \"sum\" f :: Int -> IO Int\nmain = f 9 >>= print";
    BoardSetup board = new BoardSetup(BOARD);
    String table = board.on(program, "size", driver.toString(), "-Os").out();
    long size = figure("code", table) + figure("data", table);

    BoardSetup tight = withRam(size + figure("C stack", table) + 1200);
    Map<String, String> remedies = remedies(tight.on(program, "size", driver.toString(), "-O0"));
    assertTrue(remedies.get("-Os").startsWith(size + " bytes; fits"), remedies::toString);
  }

  @Test
  void whatHelpsTooLittleSaysWhatIsLacking() throws IOException {
    BoardSetup tiny = withRam(2048);
    Map<String, String> remedies = remedies(tiny.on(HELLO, "size", "--stats"));
    long lack = figure("too much", tiny.on(HELLO, "size").err());
    assertContains("; still needs " + lack + " more", remedies.get("without --stats"));
    assertTrue(remedies.containsKey(TEMPLATE), remedies::toString);
    assertTrue(remedies.containsKey(TEMPLATE + " without --stats"), remedies::toString);
  }

  @Test
  void theTemplateMachineIsNotForHaskell() throws IOException {
    Map<String, String> remedies = remedies(withRam(2048).on("main :: IO ()\n" + HELLO, "size"));
    assertTrue(remedies.containsKey("-Os") && !remedies.containsKey(TEMPLATE), remedies::toString);
  }

  @Test
  void thereIsNoNoteIfNothingHelps() throws IOException {
    Outcome outcome = withRam(2048).on(HELLO, "size", "--machine", "template", "-Os");
    assertFailure(4, "does not fit", outcome);
    assertFalse(outcome.err().contains("note:"), outcome.err());
  }

  @Test
  void aHeapThatIsTooLargeCanBeLeftOut() {
    Map<String, String> remedies =
        remedies(new BoardSetup(BOARD).on(HELLO, "run", "--heap", "64K"));
    assertContains("fits", remedies.get("without --heap"));
  }

  @Test
  void aRunThatIsOutOfHeapSaysWhatWouldHoldMore() {
    Outcome outcome = new BoardSetup(BOARD).on(LEAK, "run");
    assertTrue(outcome.err().startsWith("fault: out of heap"), outcome.err());
    assertContains(COMPACTING, outcome.err().lines().findFirst().orElseThrow());
    long present = figure("flite: note:", outcome.err());
    Map<String, String> remedies = remedies(outcome);
    assertTrue(figure("", remedies.get("-Os")) > present, outcome.err());
    assertTrue(figure("", remedies.get(COMPACTING)) > 2 * present, outcome.err());
  }

  @Test
  void lessCodeIsNoHelpInARom() {
    Map<String, String> remedies = remedies(new BoardSetup("sifive-e").on(LEAK, "run"));
    assertTrue(
        remedies.containsKey(COMPACTING) && !remedies.containsKey("-Os"), remedies::toString);
  }

  @Test
  void aLimitThatWasReachedCanBeLeftOut() {
    Outcome outcome = new BoardSetup(BOARD).on(LEAK, "run", "--heap", "4K");
    assertTrue(remedies(outcome).containsKey("without --heap"), outcome.err());
  }

  @Test
  void theLargerStackThatIsSuggestedWorks() {
    BoardSetup board = new BoardSetup(BOARD);
    String deep = "f 0 = 0\nf n = xor (f (n - 1) * 3) n `mod` 7\nmain = f 2500 * 0";
    String suggestion = remedies(board.on(deep, "run")).keySet().iterator().next();
    assertTrue(suggestion.startsWith("--stack "), suggestion);
    assertSuccess("0\n", board.on(deep, "run", suggestion.split(" ", -1)));
  }

  @Test
  void aProgramsOwnExitCodeIsNoShortage() {
    String program = "import System.Exit\nmain = exitWith (ExitFailure 4)";
    assertEquals(new Outcome(4, "", ""), new BoardSetup(BOARD).on(program, "run"));
  }

  private BoardSetup withRam(long bytes) throws IOException {
    return BoardSetup.edited(BOARD, folder, "ram-size = " + bytes / 16 * 16);
  }

  /** Returns what the note says of each change of options, in its order. */
  private static Map<String, String> remedies(Outcome outcome) {
    assertEquals(4, outcome.status(), outcome.err());
    assertContains("With other options:\n", outcome.err());
    String rows = outcome.err().replaceFirst("(?s).*With other options:\n", "");
    return Splitter.on('\n')
        .trimResults()
        .omitEmptyStrings()
        .withKeyValueSeparator(Splitter.onPattern("  +"))
        .split(rows);
  }
}
