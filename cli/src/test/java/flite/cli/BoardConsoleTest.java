package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The console as a terminal meets it. */
@Tag("slow")
final class BoardConsoleTest {
  private static final String ML605 = "qemu-system-microblazeel -M petalogix-ml605";
  private static final String REVERSE =
      "main = interact ((\"? \" ++) . unlines . map reverse . lines)";
  private static final String STRICT = "compiler-flags = -Wall -Wextra -Werror";
  private static final Pattern WRITE = Pattern.compile("serial_write write addr 0x0(.) val 0x(..)");

  @TempDir private Path folder;

  /** This machine of QEMU's has AMD's layout. 100 MHz / 16 / 9600 is 0x28b. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "console = axi-uart16550 0x83e00000",
        "console = ns16550 0x83e00000;console-offset = 0x1000;console-spacing = 4"
      })
  void amds16550IsSetUpAndAnswers(String console) throws IOException {
    String design = "ram-base = 0x50000000;console-clock = 100 MHz;console-baud = 9600;" + console;
    assertEquals(
        "3=80 0=8b 1=02 3=03 1=00 2=07 4=03",
        writesBeforeThePrompt("microblaze-qemu", design, ML605));
  }

  @Test
  void a16550IsSetUpOnlyIfTheProfileHasABaudRate() throws IOException {
    assertEquals("", writesBeforeThePrompt("riscv32-qemu", "ram-size = 64K", BoardHardware.VIRT));
    String design = "console-clock = 3.6864 MHz;console-baud = 115200";
    assertEquals(
        "3=80 0=02 1=00 3=03 1=00 2=07 4=03",
        writesBeforeThePrompt("riscv32-qemu", design, BoardHardware.VIRT));
  }

  /** In the table, R and N stand for CR and LF. The program prints each line's length. */
  @ParameterizedTest
  @CsvSource({
    "riscv32-qemu,    lf, no,  lf,   aRbRNcN,       4N1N",
    "riscv32-qemu,    cr, no,  lf,   aRbbRNRNNRRcN, 1N2N0N0N0N0N1N",
    "riscv32-qemu,    lf, yes, lf,   aRNbb,         aRN2Nbb2N",
    "riscv32-qemu,    lf, no,  crlf, aNbbN,         1RN2RN",
    "riscv32-qemu,    cr, yes, crlf, aRbbRN,        aRN1RNbbRN2RN",
    "microblaze-qemu, cr, yes, crlf, aRbbRN,        aRN1RNbbRN2RN",
  })
  void theEmulatorHeedsEachSetting(
      String board, String enter, String echo, String newline, String typed, String shown)
      throws IOException {
    BoardSetup design =
        BoardSetup.edited(
            board,
            folder,
            "console-enter = " + enter,
            "console-echo = " + echo,
            "console-newline = " + newline,
            STRICT);
    Path program =
        Files.writeString(
            folder.resolve("a.hs"), "main = interact (unlines . map (show . length) . lines)");
    assertSuccess(
        controls(shown), design.call(controls(typed), List.of("run", program.toString())));
  }

  @ParameterizedTest
  @CsvSource({
    "microblaze-qemu, " + BoardHardware.S3ADSP1800,
    "riscv32-qemu, " + BoardHardware.VIRT
  })
  void enterIsAnsweredBeforeTheNextKey(String board, String machine) throws IOException {
    BoardSetup design =
        BoardSetup.edited(
            board,
            folder,
            "console-enter = cr",
            "console-echo = yes",
            "console-newline = crlf",
            "emulator = none",
            STRICT);
    String program =
        """
        answer line = if null line then error "stop" else show (length line)
        main = interact (unlines . map answer . lines)
        """;
    try (BoardHardware hardware = new BoardHardware(design, program, folder, machine)) {
      hardware.type("ab\r");
      hardware.expect("ab\r\n2\r\n");
      hardware.type("\nc\r\r");
      hardware.expect("c\r\n1\r\n\r\nfault: <stdin>:1: stop\r\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"console-enter = cr", "console-echo = yes", "console-newline = crlf"})
  void onlyAProfileThatAsksPaysCode(String setting) throws IOException {
    long plain = codeBytes("console-enter = lf");
    long asked = codeBytes(setting);
    assertTrue(plain < asked && asked < plain + 200, plain + " bytes, then " + asked);
  }

  private long codeBytes(String setting) throws IOException {
    BoardSetup design =
        BoardSetup.edited("riscv32-qemu", folder, setting, "emulator = none", STRICT);
    return BoardSetup.figure("code", design.on("main = interact id", "size", "-Os").out());
  }

  private static String controls(String text) {
    return text.replace('R', '\r').replace('N', '\n');
  }

  /** Holds a conversation, and returns what QEMU saw written first, as register=value. */
  private String writesBeforeThePrompt(String board, String settings, String machine)
      throws IOException {
    Path log = folder.resolve("uart.log");
    BoardSetup design =
        BoardSetup.edited(board, folder, (settings + ";console-interrupt =;" + STRICT).split(";"));
    try (BoardHardware hardware =
        new BoardHardware(
            design, REVERSE, folder, machine, "-trace", "serial_write", "-D", log.toString())) {
      hardware.expect("? ");
      hardware.type("stressed\n");
      hardware.expect("desserts\n");
    }
    List<String> writes =
        WRITE
            .matcher(Files.readString(log))
            .results()
            .map(w -> w.group(1) + "=" + w.group(2))
            .toList();
    return String.join(" ", writes.subList(0, writes.indexOf("0=3f")));
  }
}
