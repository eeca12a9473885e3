package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in systems, and what is particular to running from ROM. */
@Tag("slow")
final class BoardSystemsTest {
  private static final String STRICT = "compiler-flags = -Wall -Wextra -Werror";
  private static final String SIFIVE = "qemu-system-riscv32 -M sifive_e";
  private static final String MPS2 = "qemu-system-arm -M mps2-an385";

  /** Has variables with first values, constants, input, and enough garbage for collections. */
  private static final String LENGTHS =
      """
      main :: IO ()
      main = interact (unlines . map (show . length . filter (/= ' ')) . lines)
      """;

  @TempDir private Path folder;

  /** With statistics, an image has the timer's driver too. */
  @ParameterizedTest
  @ValueSource(strings = {"microblaze-v", "litex", "picosoc", "neorv32", "sifive-e", "mps2-an385"})
  void eachBuildsAndRuns(String name) throws IOException {
    BoardSetup design = BoardSetup.edited(name, folder, STRICT);
    String program = Files.writeString(folder.resolve("a.hs"), LENGTHS).toString();
    String image = folder.resolve("a.bin").toString();
    assertSuccess("", design.call("", List.of("build", program, "-Os", "--stats", "-o", image)));
    assertSuccess(
        "2\n".repeat(500), design.call("a b\n".repeat(500), List.of("run", program, "-Os")));
  }

  /** No flite is at the other end, and the bytes come before the image has started. */
  @ParameterizedTest
  @CsvSource({
    "sifive-e, " + SIFIVE,
    "mps2-an385, " + MPS2,
    "riscv32-qemu, " + BoardHardware.VIRT,
    "microblaze-qemu, " + BoardHardware.S3ADSP1800
  })
  void anImageForTheHardwareLosesNoInput(String name, String machine) throws IOException {
    BoardSetup design = BoardSetup.edited(name, folder, "console-buffer = 4");
    try (BoardHardware hardware = new BoardHardware(design, LENGTHS, folder, machine)) {
      hardware.type(IntStream.range(0, 100).mapToObj(n -> "x".repeat(n) + "\n").collect(joining()));
      hardware.expect(IntStream.range(0, 100).mapToObj(n -> n + "\n").collect(joining()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "microblaze-64k, rom-base = 0;       rom-size = 64K; ram-base = 0x10000; ram-size = 8K",
    "microblaze-64k, rom-base = 0x10000; rom-size = 64K; ram-base = 0;       ram-size = 8K",
    "mps2-an385,     rom-base =;         rom-size =;     ram-base = 0;       ram-size = 32K"
  })
  void codeRunsWhereverItIs(String name, String memory) throws IOException {
    BoardSetup design = BoardSetup.edited(name, folder, memory.split("; +"));
    Path program = Files.writeString(folder.resolve("a.hs"), LENGTHS);
    assertSuccess("3\n", design.call("a bc\n", List.of("run", program.toString())));
  }

  /** With the RAM at 0, the first thunks would have the addresses that stand for code. */
  @Test
  void theVariablesStartAboveTheCodeWords() throws Exception {
    String image = folder.resolve("a.elf").toString();
    assertSuccess("", new BoardSetup("picosoc").on(LENGTHS, "build", "-o", image));
    String symbols =
        Outcome.of(new ProcessBuilder(Tools.require("nm").toString(), image), "").out();
    String start =
        symbols.lines().filter(line -> line.endsWith("flite_data_start")).collect(joining());
    assertTrue(Long.parseLong(start.substring(0, 8), 16) > 64, start);
  }

  @Test
  void romAndRamAreReportedApart() throws IOException {
    Path image = folder.resolve("a.bin");
    BoardSetup board = new BoardSetup("sifive-e");
    String table = board.on(LENGTHS, "size").out();
    assertSuccess("", board.on(LENGTHS, "build", "-o", image.toString()));
    assertEquals(Files.size(image), figure("code", table) + figure("constant", table));
    assertEquals(
        16384,
        Stream.of("data", "heap", "stack", "C stack").mapToLong(row -> figure(row, table)).sum());
  }

  @Test
  void codeThatOverflowsIntoTheRamIsRefusedWithItsFigures() throws IOException {
    BoardSetup design = BoardSetup.edited("neorv32", folder, "rom-size = 1K", "ram-base = 0x400");
    Outcome outcome = design.on(LENGTHS, "size");
    assertFailure(4, "bytes more than the 1024 of ROM", outcome);
    assertContains("rom-size in the profile", outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu", "mps2-an385"})
  void aProgramWithoutDevicesHasNoDriverForThem(String name) throws Exception {
    String image = folder.resolve("a.elf").toString();
    String nm = Tools.require("nm").toString();
    for (String program : List.of("main = putStrLn \"hi\"", LENGTHS)) {
      assertSuccess("", new BoardSetup(name).on(program, "build", "-o", image));
      String symbols = Outcome.of(new ProcessBuilder(nm, image), "").out();
      assertEquals(program.equals(LENGTHS), symbols.contains("flite_interrupt"));
      assertFalse(symbols.contains("flite_ticks"), symbols);
    }
  }

  /** Ten times the live data takes about ten times as long to copy, whatever the timer. */
  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu", "mps2-an385"})
  void theLongestPauseFollowsTheLiveData(String name) {
    long few = longestPause(name, 500);
    long many = longestPause(name, 5000);
    assertTrue(few > 500 * 10 && many > 5 * few && many < 15 * few, few + ", then " + many);
  }

  private static long longestPause(String board, int cells) {
    String program =
        """
        main :: IO ()
        main = let xs = [1 .. %s :: Int] in mapM_ (\\n -> print (length (reverse (n : xs)))) [1 .. 99]
        """
            .formatted(cells);
    String heap = Integer.toString(cells * 100);
    return figure(
        "longest pause", new BoardSetup(board).on(program, "run", "--stats", "--heap", heap).err());
  }

  @Test
  void onHardwareThePauseIsInMicroseconds() throws IOException {
    BoardSetup board = new BoardSetup("mps2-an385");
    try (BoardHardware hardware =
        new BoardHardware(board, List.of("--stats"), "main = return ()", folder, MPS2)) {
      hardware.expectAtLast("longest pause: 0 microseconds\n");
    }
  }

  @Test
  void theUsersCHasItsOwnNamesAndOurStringFunctions() throws IOException {
    Path haskell =
        Files.writeString(
            folder.resolve("a.hs"),
            """
            foreign import ccall uart_put :: Int -> IO Int
            main = uart_put 5 >>= print
            """);
    Path c =
        Files.writeString(
            folder.resolve("driver.c"),
            """
            #include "flite.h"
            void *memmove(void *, const void *, size_t);
            int memcmp(const void *, const void *, size_t);
            static char text[] = "abcdef";
            void *memset(void *to, int byte, size_t count) {
              while (count-- != 0) ((volatile char *)to)[count] = (char)byte;
              return to;
            }
            intptr_t uart_put(intptr_t count) {
              memmove(text + 1, text, count);
              memmove(text, text + 2, count - 2);
              for (int i = 0; i < 6; i++) flite_board.put(text[i]);
              return memcmp(text, "bce", 3) < 0 && memcmp(text, "bcd", 3) == 0;
            }
            """);
    List<String> words = List.of("run", haskell.toString(), c.toString());
    assertSuccess("bcdcde1\n", new BoardSetup("sifive-e").call("", words));
  }
}
