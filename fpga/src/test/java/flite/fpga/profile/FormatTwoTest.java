package flite.fpga.profile;

import static flite.fpga.profile.Profiles.assertMistake;
import static flite.fpga.profile.Profiles.read;
import static flite.fpga.profile.Profiles.released;
import static flite.fpga.profile.Profiles.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import flite.cbackend.Collector;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Uart.Condition;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a semicolon ends a line of the profile. */
final class FormatTwoTest {
  private static final Uart UART =
      new Uart(
          ImmutableList.of(new Write(5, half(6)), word(7, 0x4000_1000)),
          half(0),
          Optional.of(new Condition(half(2), 0x8000, 0, true)),
          Optional.of(
              new Uart.Receiver(
                  half(4),
                  new Condition(half(4), 0xffff, 0xffff, false),
                  ImmutableList.of(new Write(1, half(8))))),
          Optional.of(
              new Uart.Buffering(
                  40,
                  ImmutableList.of(new Write(1, half(10))),
                  ImmutableList.of(new Write(2, half(10))),
                  1024)));

  @Test
  void readsEverySetting() throws IOException {
    Board board = read(released("format-2.board"));
    assertEquals(Optional.of(new Region(0x2000_0000, 1 << 20)), board.rom());
    assertEquals(
        new Peripherals(
            ImmutableList.of(word(0xff, 0x4000_0004), word(0xffff_ffffL, 0x4000_000c)),
            Optional.of(UART),
            Optional.of(new Timer(Timer.Kind.AXI, 0x41c0_0000, 12_500_000, OptionalInt.of(2))),
            Optional.of(new InterruptController(InterruptController.Kind.PLIC, 0x0c00_0000)),
            ImmutableList.of(
                new Interrupt("button", 5, false, ImmutableList.of(), ImmutableList.of()),
                new Interrupt(
                    "sample",
                    6,
                    true,
                    ImmutableList.of(word(1, 0x4000_2000)),
                    ImmutableList.of(word(0, 0x4000_2004)))),
            false,
            OptionalLong.of(0x4000_3000)),
        board.devices());
    assertEquals(Map.of("switches", 2, "leds", 1), board.portNumbers());
    assertEquals(Map.of("button", 0, "sample", 1), board.interruptNumbers());
    assertEquals(
        new Board.Loading(true, false, ImmutableList.of("{folder}/my sim", "--image={mem}"), true),
        board.loading());
    assertTrue(board.hasClock());
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1.board", "format-1-riscv.board"})
  void theOtherLinesOfFormatOneCanStay(String name) throws IOException {
    Board old = read(released(name));
    Board raised = read(released(name).replace("format = 1", "format = 2"));
    assertFalse(old.hasClock());
    assertEquals(
        old.toString().replace("buildsForEmulator=true", "buildsForEmulator=false"),
        raised.toString());
  }

  @Test
  void theCollectorCopiesUnlessItIsSet() throws IOException {
    String profile = released("format-2.board");
    assertEquals(Collector.COPYING, read(profile).collector());
    assertEquals(Collector.COMPACTING, read(profile + "collector = compacting").collector());
    assertMistake("copying or compacting", "collector = marking", "format = 2");
    assertMistake("needs 'format = 2'", "collector = compacting");
  }

  @Test
  void aKnownUartIsShortForItsRegisters() {
    String wiring = "; interrupt-controller = axi 0x41200000; console-interrupt = 1";
    assertEquals(
        console("console = uartlite 0x40600000" + wiring),
        console(
            "console = registers 0x40600000; console-send = +4; console-receive = +0"
                + "; console-can-send = bit 3 of +8 is 0; console-can-receive = bit 0 of +8 is 1"
                + "; console-interrupt-start = 0x10 to +12"
                + wiring));
  }

  @Test
  void theBoardsClockServesA16550() {
    String uart = "console = axi-uart16550 0x44a00000; console-baud = 9600; ";
    assertEquals(console(uart + "console-clock = 50 MHz"), console(uart + "clock = 50 MHz"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clock = 1 MHz",
        "timer = axi 0x41c00000",
        "core = cortex-m3",
        "port leds = 0x40000000",
        "console = registers 0x40000000",
        "console-interrupt = 1; console = uartlite 0x40600000",
        "interrupt button = 1",
        "run = sim {elf}"
      })
  void formatOneSaysWhatToDo(String profile) {
    assertMistake("needs 'format = 2'; change that line", profile.split("; "));
  }

  /** U stands for a UART's first two lines, and I for an interrupt controller. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rom-base = 0x10000                                | needs rom-size
          rom-base = 0x4000; rom-size = 64K                 | overlaps the RAM
          rom-size = 1M; rom-base = 0xffff0000              | this much ROM ends beyond
          port a = 0x10010; rom-base = 0x10000; rom-size = 1K | inside the ROM
          ram-base = 0x20000040; core = cortex-m3           | a multiple of 0x80
          ram-base = 0x80; core = cortex-m3; interrupt a = 20 | a multiple of 0x100
          data-cache = yes; core = cortex-m4                | not a setting of a cortex-m4 board
          data-cache = yes; core = riscv32                  | no standard switch
          timer = systick; clock = 1 MHz                    | 'litex ADDRESS' for this core
          timer = axi; clock = 1 MHz                        | expected 'axi ADDRESS'
          timer = cycles; core = riscv32                    | needs its rate
          timer = axi 0x41c00000; clock = 1 MHz             | needs 'timer-interrupt = LINE'
          timer-clock = 1 MHz                               | needs a timer
          timer-interrupt = 1; timer = cycles; clock = 1 MHz; core = riscv32; I | needs no line
          interrupt-controller = plic 0x0c000000            | expected 'axi ADDRESS' for this core
          interrupt-controller = axi 0x100                  | inside the RAM
          interrupt a = 1                                   | needs the setting interrupt-controller
          interrupt a = 32; I                               | a line from 0 to 31
          interrupt a = rising; I                           | as in '5' or '5 edge'
          interrupt = 1; I                                  | needs a name of one word
          interrupt a = 1; console = uartlite 0x40600000; console-interrupt = 1; I | has line 1 already
          interrupt-clear b = 1 to 0x40000000               | needs 'interrupt b = LINE'
          interrupt-clear a = 1 to +4; interrupt a = 1; I   | a whole address
          start = 0x40000000 1                              | 'VALUE to REGISTER'
          start = 1 to 0x40000000,                          | 'VALUE to REGISTER'
          start = 0x40000000 to 1                           | an address such as
          start = 0x1_0000_0000 to 0x40000000               | does not fit in 32 bits
          console = registers 0x40000000                    | as in 'console-send = +0'
          console-send = 4; console = registers 0x40000000  | an offset with its sign, as in +4
          console-start = 256 to +1; console-width = 1; U   | does not fit in 8 bits
          console-can-send = bit 0 of +5 is 1; U            | console-width sets those
          console-can-send = bit 32 of +4 is 1; U           | has no bit 32
          console-can-send = bit 3 of +4 is 8; U            | expected 0 or 1
          console-can-send = +4; U                          | a test such as
          console-receive = +4; U                           | needs a test
          console-interrupt = 1; U; I                       | needs console-receive
          console-baud = 9600; U                            | write the divisor in console-start
          console-buffer = 64; U                            | needs 'console-interrupt = LINE'
          console-send = +4; console = uartlite 0x40600000  | flite knows this UART's registers
          console-buffer = 1M; console = uartlite 0x40600000; console-interrupt = 1; I | at most 64K
          run = sim image.bin                               | with {elf}, {bin}, {hex} or {mem}
          run = {elf}                                       | expected a command
          run = sim '{elf}                                  | left open
          timer-interupt = 1                                | did you mean 'timer-interrupt'?
          """)
  void givesTheLineAndCauseOfAMistake(String profile, String cause) {
    String whole =
        profile
            .replace("; U", "; console = registers 0x40000000; console-send = +0")
            .replace("; I", "; interrupt-controller = axi 0x41200000");
    assertMistake(cause, lines(whole));
  }

  private static Optional<Uart> console(String profile) {
    return read(with(lines(profile))).devices().console();
  }

  private static String[] lines(String profile) {
    return Stream.concat(List.of(profile.split("; ")).stream(), Stream.of("format = 2"))
        .toArray(String[]::new);
  }

  private static Register half(int offset) {
    return new Register(0x1000_0000 + offset, 2);
  }

  private static Write word(long value, long address) {
    return new Write(value, Register.word(address));
  }
}
