package flite.cli;

import static flite.cli.BoardSetup.figure;
import static flite.cli.InProcess.assertContains;
import static flite.cli.InProcess.assertFailure;
import static flite.cli.InProcess.assertSuccess;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import flite.testing.TestProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images: their size, their console and ports, and what the emulator tells of them. */
@Tag("slow")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class BoardImageTest {
  private static final String HELLO = TestProgram.named("examples/hello.hs").source();
  private static final String ECHO =
      """
      echo = ld32 0 0 (\\c -> if c < 0 then () else st32 0 c echo)
      main = echo
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"template, 4096", "direct, 6144"})
  void helloIsSmall(String machine, long mostCode) {
    String table =
        new BoardSetup("microblaze-64k").on(HELLO, "size", "-Os", "--machine", machine).out();
    assertTrue(figure("code", table) < mostCode, table);
    assertEquals(
        65536,
        Stream.of("code", "data", "heap", "stack", "C stack")
            .mapToLong(part -> figure(part, table))
            .sum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"length name", "6 * 7"})
  void haskellPaysOnlyForWhatItUses(String number) {
    String greeting =
        """
        main :: IO ()
        main = do
          name <- getLine
          putStrLn ("Hello, " ++ name ++ "!")
          print (%s)
        """
            .formatted(number);
    String table = new BoardSetup("microblaze-64k").on(greeting, "size", "-Os").out();
    assertTrue(figure("code", table) + figure("data", table) <= 10 * 1024, table);
  }

  @ParameterizedTest
  @CsvSource({
    "-Os, \"%s\", s",
    "-O2, \"%s\", s",
    "-O2, (Just \"%s\"), (listToMaybe (words s))",
    "-Os, (\"%s\" : _), (words s)"
  })
  void aPatternOfEightLettersTakesAtMostSixtyBytes(String level, String pattern, String argument) {
    int more = 100;
    long growth =
        keywords(10 + more, level, pattern, argument) - keywords(10, level, pattern, argument);
    assertTrue(growth > 8L * more && growth <= 60L * more, growth + " bytes");
  }

  /** Returns the bytes of code and data for a function that knows so many words. */
  private static long keywords(int count, String level, String pattern, String argument) {
    Random random = new Random(1);
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String word = random.ints(8, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining());
      source.append("f %s = %d\n".formatted(pattern.replace("%s", word), random.nextInt(1000)));
    }
    source.append("f _ = 0\nmain = interact (\\s -> show (f %s))\n".formatted(argument));
    String table = new BoardSetup("microblaze-64k").on(source.toString(), "size", level).out();
    return figure("code", table) + figure("data", table);
  }

  @Test
  void anImageThatCannotFitIsRefusedAndTheOldOneStays() throws IOException {
    Path image = Files.writeString(folder.resolve("a.elf"), "old");
    BoardSetup tiny = BoardSetup.edited("microblaze-64k", folder, "ram-size = 2K");
    Outcome outcome = tiny.on(HELLO, "build", "-o", image.toString());
    assertFailure(4, "does not fit", outcome);
    assertContains("more RAM (ram-size in the profile)", outcome.err());
    assertEquals("old", Files.readString(image));
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu"})
  void theUartEchoesMoreThanItsQueuesHold(String board) throws IOException {
    Path program = Files.writeString(folder.resolve("echo.hs"), ECHO);
    String text =
        IntStream.range(0, 2000).mapToObj(n -> n + "\u0000\u0003\r\nä").collect(joining());
    assertSuccess(text, new BoardSetup(board).call(text, List.of("run", program.toString())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu"})
  void outputCannotEndTheRun(String board) {
    String forger = "main = foldr (st32 0) (putStr \"on\") [255, ord 'X', 7, 0, 0, 0]";
    assertSuccess("\ufffdX\7\0\0\0on", new BoardSetup(board).on(forger, "run"));
  }

  /** QEMU has spare RAM at these addresses, which serves as a register. */
  @ParameterizedTest
  @CsvSource({"microblaze-qemu, 0x90100000", "riscv32-qemu, 0x80100000"})
  void portsAreRegisters(String board, String address) throws IOException {
    BoardSetup design =
        BoardSetup.edited(
            board,
            folder,
            "ram-size = 64K",
            "port out = 5 at " + address,
            "port in = 9 at " + address);
    String program = "main = st32 5 (-42) (st32 6 1 (ld32 9 0 (\\a -> ld32 6 0 (\\b -> (a, b)))))";
    assertSuccess("(-42,0)\n", design.on(program, "run"));
  }

  /** On QEMU's own machine its ports are real, and even its builds ask flite for their input. */
  @Test
  void aProfileOfFormatOneWorksAsItDid() throws IOException {
    String profile =
        """
        format = 1
        core = riscv32
        ram-base = 0x80000000
        ram-size = 64K
        console = ns16550 0x10000000
        port spare = 5 at 0x80100000
        emulator = qemu
        """;
    BoardSetup design =
        new BoardSetup(Files.writeString(folder.resolve("old.board"), profile).toString());
    assertSuccess("-42\n", design.on("main = st32 5 (-42) (ld32 5 0 id)", "run"));
    try (BoardHardware image = new BoardHardware(design, ECHO, folder, BoardHardware.VIRT)) {
      image.expectAtLast("\377I");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu"})
  void aTrapIsReportedAndIsNoHang(String board) throws IOException {
    BoardSetup design = BoardSetup.edited(board, folder, "port nowhere = 1 at 0xf0000000");
    assertFailure(5, "an address that it does not have", design.on("main = ld32 1 0 id", "run"));
  }

  @Test
  void aUnitThatTheCoreLacksTraps() throws IOException {
    BoardSetup design =
        BoardSetup.edited("microblaze-64k", folder, "compiler-flags = -mxl-barrel-shift");
    assertFailure(5, "an instruction", design.on("main = print (sum [1 .. 100])", "run"));
  }

  @Test
  void zmmulMultipliesInOneInstruction() throws IOException {
    String program = "loop x 0 = x\nloop x n = loop (x * x + n) (n - 1)\nmain = loop 3 20000";
    BoardSetup design = BoardSetup.edited("riscv32-qemu", folder, "isa = rv32i_zmmul");
    long count = figure("instructions", design.on(program, "run", "--stats").err());
    // A product by shifts and additions takes over 100.
    assertTrue(count < 20_000 * 30, count + " instructions");
  }

  /** QEMU 7.2 lets such a core use all 32, so a run would not show it. */
  @Test
  void anImageForRv32eKeepsToSixteenRegisters() throws IOException {
    Path image = folder.resolve("a.elf");
    BoardSetup design = BoardSetup.edited("riscv32-qemu", folder, "isa = rv32e");
    assertSuccess("", design.on(HELLO, "build", "-o", image.toString()));
    int flagsOffset = 36;
    int rveFlag = 8;
    assertEquals(rveFlag, Files.readAllBytes(image)[flagsOffset]);
  }

  /** The image for real hardware has no runner to talk to, so its UART carries plain text. */
  @ParameterizedTest
  @CsvSource({
    "microblaze-qemu, " + BoardHardware.S3ADSP1800,
    "riscv32-qemu, " + BoardHardware.VIRT
  })
  void anImageForHardwareSpeaksPlainly(String board, String qemu) throws IOException {
    BoardSetup design = BoardSetup.edited(board, folder, "ram-size = 64K", "emulator = none");
    String program = "main = ld32 0 0 (\\c -> emit (c + 1) (error \"stop\"))";
    try (BoardHardware hardware = new BoardHardware(design, program, folder, qemu)) {
      hardware.type("a");
      hardware.expect("bfault: <stdin>:1: stop\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"microblaze-qemu", "riscv32-qemu"})
  void instructionsAreCountedRepeatably(String name) {
    BoardSetup board = new BoardSetup(name);
    // The result needs every round, so no compiler can drop the loop.
    String program = "loop x 0 = x\nloop x n = loop (xor (x * 3) n) (n - 1)\nmain = loop 1 ";
    long few = figure("instructions", board.on(program + 1000, "run", "--stats").err());
    long many = figure("instructions", board.on(program + 101000, "run", "--stats").err());
    long again = figure("instructions", board.on(program + 1000, "run", "--stats").err());
    // On a busy machine, the count may be taken just before the image's last few instructions.
    assertTrue(few > 1000 && Math.abs(few - again) < 50, few + ", then " + again);
    long perRound = (many - few) / 100_000;
    assertTrue(perRound >= 3 && perRound < 1000, perRound + " instructions a round");
  }
}
