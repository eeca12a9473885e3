package flite.cli;

import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module Flite.Board, with its devices and without. */
final class FliteBoardTest {
  private static final String OPENING =
      """
      import Control.Concurrent
      import Control.Monad
      import Flite.Board
      import Foreign hiding (void)
      import System.Mem
      main :: IO ()
      main = do
      """;

  private static final String TRACED =
      OPENING
          + """
            readPort (port "a \\"%s\\" port") >>= print
            writePort (port "a \\"%s\\" port") 0x80000001
            modifyPort (port "a \\"%s\\" port") (`shiftR` 31)
            forM_ [0 .. 32] $ \\n -> write16 (0xfffff000 + 4 * n) 0x8180
            mapM read8 [0xfffff000, 0xfffff004] >>= print
            awaitInterrupt (interrupt "button")
          """;

  @TempDir private Path folder;

  @Test
  void withoutDevicesWritesAreShownAndRemembered() throws Exception {
    Outcome interpreted = flite().reading(TRACED).call("eval", "-");
    assertEquals(3, interpreted.status());
    assertEquals("0\n[0,128]\n", interpreted.out());
    String trace = interpreted.err();
    assertTrue(
        trace.startsWith(
            "a \"%s\" port = 2147483649\na \"%s\" port = 1\n0xfffff000 = 33152\n0xfffff004 = "),
        trace);
    assertTrue(trace.endsWith("fault: the interrupt that is awaited cannot come here\n"), trace);

    String executable = folder.resolve("traced").toString();
    assertSuccess(
        "", flite().with("CFLAGS", "-O0").reading(TRACED).call("build", "-", "-o", executable));
    assertEquals(interpreted, Outcome.of(new ProcessBuilder(executable), ""));
  }

  @Test
  void aBoardWithoutATimerHasNoDelay() throws Exception {
    Path profile =
        Files.writeString(
            folder.resolve("old.board"),
            "format = 1\ncore = riscv32\nram-base = 0\nram-size = 64K\nconsole = none\n");
    assertFailure(
        1,
        ":8:3: error: 'threadDelay' needs a timer",
        flite()
            .reading(OPENING + "  threadDelay 1\n")
            .call("check", "-", "--board", profile.toString()));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu", "mps2-an385", "sifive-e"})
  void registersHaveEveryWidthAndDelaysTakeTheirTime(String board) {
    String program =
        OPENING
            + """
              allocaBytes 8 $ \\bytes -> do
                let at = fromIntegral (ptrToWordPtr bytes)
                write32 at 0x80000001 >> write16 (at + 4) 0xfffe >> write8 (at + 6) 0x80
                (,,) <$> read32 at <*> read16 (at + 4) <*> read8 (at + 6) >>= print
              before <- microseconds
              threadDelay 30000
              after <- microseconds
              print (after - before >= 30000)
            """;
    assertSuccess(
        "(2147483649,65534,128)\nTrue\n", new BoardSetup(board).on(program, "run", "-Os"));
  }

  /** Three come before the task first waits, with collections between them, and two after. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "riscv32-qemu, alarm, write32 0x00101008 0",
    "mps2-an385, timer1, write32 0xe000e200 0x200"
  })
  void everyInterruptWakesItsTaskOnce(String board, String name, String raise) {
    String program =
        OPENING
            + """
              let raise = %s >> performGC >> threadDelay 1000
              replicateM_ 3 raise
              _ <- forkIO (forever (awaitInterrupt (interrupt "%s") >> putChar '*'))
              threadDelay 20000 >> putChar ' '
              replicateM_ 2 raise
              threadDelay 20000 >> putChar '.'
            """
                .formatted(raise, name);
    assertSuccess("*** **.", new BoardSetup(board).on(program, "run", "-Os"));
  }
}
