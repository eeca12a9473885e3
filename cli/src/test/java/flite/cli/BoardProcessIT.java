package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flite.cbackend.host.Child;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Endless programs on microblaze-64k, and the ways in which such a run is ended. */
@Tag("slow")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class BoardProcessIT {
  private static final List<Integer> SWEEP =
      List.of(1, 2, 4, 8, 16, 32, 64, 128, 64, 32, 16, 8, 4, 2);

  private final BoardSetup board = new BoardSetup("microblaze-64k");

  /** So many steps pause four million times, so the least leak would fill the RAM. */
  @ParameterizedTest
  @CsvSource({"direct, false", "template, true"})
  void theLedsSweepUntilFliteIsEnded(String machine, boolean isKilled) throws Exception {
    if (isKilled) {
      Tools.require("setpriv");
    }
    try (Child flite = start(TestProgram.named("examples/leds.hs").file(), machine)) {
      BufferedReader writes = flite.process().errorReader(UTF_8);
      for (int step = 0; step < 3 * SWEEP.size(); step++) {
        assertEquals("leds = " + SWEEP.get(step % SWEEP.size()), writes.readLine());
      }
      ProcessHandle handle = flite.process().toHandle();
      assertEndsEmulator(flite, isKilled ? handle::destroyForcibly : handle::destroy);
    }
  }

  @Test
  void aReaderThatLeavesEndsTheRunQuietly(@TempDir Path folder) throws Exception {
    Path program = Files.writeString(folder.resolve("yes.hs"), "main = putStr (cycle \"y\\n\")");
    try (Child flite = start(program, "direct")) {
      BufferedReader output = flite.process().inputReader(UTF_8);
      assertEquals("y", output.readLine());
      assertEndsEmulator(flite, output::close);
      assertEquals(0, flite.waitFor());
      assertEquals("", new String(flite.process().getErrorStream().readAllBytes(), UTF_8));
    }
  }

  /** QEMU's UART on this board never makes the program wait. */
  @Test
  void aSlowReaderMissesNothing(@TempDir Path folder) throws Exception {
    String source = "main = mapM_ print [1 .. 60000 :: Int]";
    Path program = Files.writeString(folder.resolve("count.hs"), source);
    try (Child flite = start(program, "direct", new BoardSetup("sifive-e"))) {
      BufferedReader output = flite.process().inputReader(UTF_8);
      assertEquals("1", output.readLine());
      SECONDS.sleep(3);
      assertEquals(59999, output.lines().count());
    }
  }

  private Child start(Path program, String machine) throws Exception {
    return start(program, machine, board);
  }

  private static Child start(Path program, String machine, BoardSetup board) throws Exception {
    String flite = Archive.home().resolve("bin/flite").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            flite, "run", program.toString(), "--board", board.board(), "--machine", machine);
    builder.environment().put("FLITE_NO_CACHE", "1");
    return Child.start(builder);
  }

  private interface Action {
    void perform() throws IOException;
  }

  private static void assertEndsEmulator(Child flite, Action action) throws Exception {
    List<ProcessHandle> emulators = flite.process().descendants().toList();
    assertFalse(emulators.isEmpty());
    action.perform();
    for (ProcessHandle emulator : emulators) {
      // An orphan that has ended may wait long to be reaped, but it no longer has a command.
      while (emulator.info().command().isPresent()) {
        SECONDS.sleep(1);
      }
    }
  }
}
