package flite.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.run.Engine;
import flite.cbackend.host.Child;
import flite.cbackend.host.ShellWords;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Measures a user's own programs on an emulated board. */
@Tag("slow")
final class BoardTest extends UsersFolder {
  private static final String BOARD = "microblaze-qemu";
  private static final String SUM = "size = 100 -- board: 10\nmain = print (sum [1 .. size])\n";

  @BeforeEach
  void needsTools() {
    Needs.board(BOARD);
  }

  @Test
  void aBoardGetsTheSmallerInputAndCountsRepeatably() throws Exception {
    write("sum.hs", SUM);
    write("sum.out", "5050\n");
    write("sum.board.out", "55\n");
    write("whole/Main.hs", SUM);
    String progress = measure("direct,template", "--board", BOARD, "--runs=2").succeeds().err();
    assertTrue(progress.contains("note: whole is left out: a board takes a folder"), progress);
    assertEquals(List.of("sum"), Invocation.stored(json()).programs());
    List<Double> counts = measured("sum", "direct").costs();
    // A busy machine may read the count before the few instructions after the last message.
    assertEquals(counts.get(0), counts.get(1), 50);
    assertTrue(counts.get(0) < measured("sum", "template").cost());
  }

  @Test
  void aFolderHasModulesFlagsAndItsOwnArgumentsAndInput() throws Exception {
    write(
        "whole/Main.hs",
        """
        import Deep.Names
        import System.Environment
        size = 100 -- board: 10
        main = do
          print (name, size)
          getArgs >>= print
          getContents >>= print
        """);
    write("whole/Deep/Names.hs", "module Deep.Names where\nname = NUMBER\n");
    write("whole.flags", "-XCPP -DNUMBER=7");
    write("whole.args", "desktop");
    write("whole.in", "desktop");
    write("whole.board.args", "'two words' '' é\\\"");
    write("whole.board.in", "line\nend");
    write(
        "whole.board.out",
        """
        (7,10)
        ["two words","","\\233\\""]
        "line\\nend"
        """);
    measure("direct-Os", "--board", BOARD).succeeds();
    assertEquals(Set.of("whole"), Invocation.stored(json()).folders());
  }

  @Test
  void marksTakeInstructionsOffTheMixedEngine() throws Exception {
    write(
        "fib.hs",
        "fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nmain = print (fib 20)\n");
    write("fib.native", "fib\n");
    measure("mixed,bytecode", "--board", BOARD).succeeds();
    assertTrue(2 * measured("fib", "mixed").cost() < measured("fib", "bytecode").cost());
  }

  /** The runner links for itself, to add arguments, and must not drift from the command. */
  @ParameterizedTest
  @EnumSource(
      names = {
        "DIRECT",
        "DIRECT_OS",
        "DIRECT_OS_COMPACTING",
        "BYTECODE",
        "BYTECODE_O2",
        "TEMPLATE"
      })
  void anImageIsTheOneThatFliteBuilds(Engine engine) throws Exception {
    write("sum.hs", "main = print (sum [1 .. 10])\n");
    // With a profile of format 1, "flite build" too makes an image for the emulator.
    Path profile =
        write(
            "old.board",
            """
            format = 1
            core = microblaze
            byte-order = little
            ram-base = 0x90000000
            ram-size = 128M
            vector-base = 0x00000000
            console = uartlite 0x84000000
            emulator = qemu
            """);
    measure(engine.label(), "--board", profile.toString()).succeeds();

    String flite = ShellWords.join(List.of(Path.of("../flite").toAbsolutePath().toString()));
    String line =
        "%s build sum.hs --board ./old.board %s -o sum.elf && size sum.elf"
            .formatted(flite, engine.description());
    String sizes =
        Child.capture(new ProcessBuilder("sh", "-c", line).directory(folder.toFile())).output();
    Matcher textAndData = Pattern.compile("(\\d+)\\s+(\\d+)").matcher(sizes);
    assertTrue(textAndData.find(), sizes);
    assertEquals(
        Long.parseLong(textAndData.group(1)) + Long.parseLong(textAndData.group(2)),
        measured("sum", engine.label()).imageBytes().orElseThrow());
  }
}
