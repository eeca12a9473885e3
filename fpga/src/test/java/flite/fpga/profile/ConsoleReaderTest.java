package flite.fpga.profile;

import static flite.fpga.profile.Profiles.assertMistake;
import static flite.fpga.profile.Profiles.read;
import static flite.fpga.profile.Profiles.released;
import static flite.fpga.profile.Profiles.warnings;
import static flite.fpga.profile.Profiles.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon ends a line of the profile, and - stands for {@code console-}. */
final class ConsoleReaderTest {
  @Test
  void aReleased16550HasBytesAndKeepsItsBaudRate() throws IOException {
    String profile = released("format-1-riscv.board");
    assertEquals(KnownUart.ns16550(0x1000_0000, 1, OptionalInt.empty()).uart(), uart(profile));
    assertEquals(List.of(), warnings(profile));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          axi-uart16550 0x44a00000; -clock = 100 MHz; -baud = 115200    | 0x44a01000 | 4 | 54
          AXI_UART16550 "0x44A0_0000"; -clock = 83.333MHz; -baud = 9600 | 0x44a01000 | 4 | 543
          ns16550 0x44a00000; -offset = 0x1000; -spacing = 4            | 0x44a01000 | 4 |
          ns16550 0x10000; -offset = 6; -spacing = 2                    | 0x10006    | 2 |
          ns16550 0x10000; -clock = 1_843_200; -baud = 115_200          | 0x10000    | 1 | 1
          ns16550 0x10000; -clock = 50000 kHz; -baud = 50               | 0x10000    | 1 | 62500
          """)
  void describesA16550(String console, String address, int spacing, Integer divisor) {
    assertEquals(
        KnownUart.ns16550(
                Long.decode(address),
                spacing,
                divisor == null ? OptionalInt.empty() : OptionalInt.of(divisor))
            .uart(),
        uart(with(lines("console = " + console))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          console = axi-uart16550 0x44a00000; -baud = 9600                 | needs both
          console = axi-uart16550 0x44a01000; -baud = 9600; -clock = 1 GHz | give its base address
          -spacing = 1; console = axi-uart16550 0x20000; -baud = 9600; -clock = 1 GHz | is 4 on
          -offset = 0; console = axi-uart16550 0x20000; -baud = 9600; -clock = 1 GHz  | is 0x1000 on
          -baud = 9600; console = uartlite 0x40600000                 | fixed in the design
          -spacing = 4; console = uartlite 0x40600000                 | registers are fixed
          -baud = 9600                                                | needs a console
          -echo = yes                                                 | needs a console
          -newline = cr; console = uartlite 0x40600000                | expected lf or crlf
          -baud = 9600; console = ns16550 0x10000                     | needs console-clock
          -clock = 1 MHz; console = ns16550 0x10000                   | needs console-baud
          -spacing = 3; console = ns16550 0x10000                     | expected 1 or 2 or 4
          -offset = 2; -spacing = 4; console = ns16550 0x10000        | not a multiple of
          -clock = 100; -baud = 9600; console = ns16550 0x10000       | such as 100 MHz
          -baud = 0; -clock = 1 MHz; console = ns16550 0x10000        | such as 115200
          -baud = 115200; -clock = 1 MHz; console = ns16550 0x10000   | is 62500, which is over 3%
          -baud = 921600; -clock = 100 MHz; console = ns16550 0x10000 | is 892857, which
          -baud = 50; -clock = 100 MHz; console = ns16550 0x10000     | is 95, which
          console = ns16550 0xfffff000; -offset = 0x1000              | end beyond 32 bits
          console = ns16550 0xf000; -offset = 4096; ram-base = 0x10000 | 0x00010000 is inside the RAM
          """)
  void refusesWhatCannotWork(String profile, String cause) {
    assertMistake(cause, lines(profile));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ns16550 0x83e00000                                     | 1
          ns16550 0x83e00000; -spacing = 4                       | 1
          ns16550 0x44a10000; core = riscv32                     | 1
          ns16550 0x83e00000; core = riscv32                     | 0
          ns16550 0x44a00000; -offset = 0; -spacing = 1          | 0
          axi-uart16550 0x44a00000; -clock = 1 GHz; -baud = 9600 | 0
          uartlite 0x44a00000                                    | 0
          """)
  void warnsWhereA16550MayBeAmds(String console, int count) {
    assertEquals(count, warnings(with(lines("console = " + console))).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -enter = lf; -echo = no; -newline = lf | false | false | false
          -enter = cr                            | true  | false | false
          -enter = CR+LF                         | true  | false | false
          -echo = yes                            | false | true  | false
          -newline = "CR LF"                     | false | false | true
          """)
  void describesATerminal(String settings, boolean readsCr, boolean echoes, boolean writesCrLf) {
    assertEquals(
        new Board.Terminal(readsCr, echoes, writesCrLf),
        read(with(lines("console = uartlite 0x40600000; " + settings))).terminal());
  }

  private static String[] lines(String profile) {
    return profile.replaceAll("(^|; )-", "$1console-").split("; ");
  }

  private static Uart uart(String profile) {
    return read(profile).devices().console().orElseThrow();
  }
}
