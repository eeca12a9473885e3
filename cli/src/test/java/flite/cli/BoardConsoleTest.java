package flite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The console as a terminal meets it. */
@Tag("slow")
final class BoardConsoleTest {
  private static final String ML605 = "qemu-system-microblazeel -M petalogix-ml605";
  private static final String REVERSE =
      "main = interact ((\"? \" ++) . unlines . map reverse . lines)";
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

  /** Holds a conversation, and returns what QEMU saw written first, as register=value. */
  private String writesBeforeThePrompt(String board, String settings, String machine)
      throws IOException {
    Path log = folder.resolve("uart.log");
    BoardSetup design =
        BoardSetup.edited(board, folder, (settings + ";emulator = none").split(";"));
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
