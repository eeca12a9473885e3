package flite.fpga.profile;

import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Board.Terminal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;

/** Gives their meaning to {@code console} and the settings that describe its UART and terminal. */
final class ConsoleReader {
  private static final String OFFSET = "console-offset";
  private static final String SPACING = "console-spacing";
  private static final String CLOCK = "console-clock";
  private static final String BAUD = "console-baud";
  private static final String ENTER = "console-enter";
  private static final String ECHO = "console-echo";
  private static final String NEWLINE = "console-newline";

  private static final long AXI_OFFSET = 0x1000;
  private static final int AXI_SPACING = 4;

  /** Where Vivado usually puts an AXI UART 16550, whichever core the design has. */
  private static final Region USUAL_AXI_ADDRESSES = new Region(0x44a0_0000L, 1 << 20);

  private enum Device {
    NONE,
    REGISTERS,
    UARTLITE,
    NS16550,
    AXI_UART16550
  }

  private record Place(Device device, long address) {}

  private final Settings settings;
  private final UartReader registers;
  private final Optional<Place> place;
  private final Optional<Long> offset;
  private final Optional<Integer> spacing;
  private final Optional<Long> clock;
  private final Optional<Long> baud;

  /**
   * Takes the clock of the whole board, which is the UART's too unless the profile says otherwise.
   */
  ConsoleReader(
      Settings settings, Addresses addresses, InterruptLines lines, Optional<Long> boardClock) {
    this.settings = settings;
    registers = new UartReader(settings, addresses, lines);
    place = settings.required("console", this::place);
    offset = settings.optional(OFFSET, Values::offset);
    spacing =
        settings.optional(
            SPACING, text -> Integer.valueOf(Values.oneOf(text, List.of("1", "2", "4"))));
    clock = settings.optional(CLOCK, Values::frequency).or(() -> boardClock);
    baud = settings.optional(BAUD, Values::baudRate);
  }

  /** Returns nothing if there is no UART, or if a mistake has been recorded. */
  Optional<Uart> uart() {
    if (place.isEmpty()) {
      // The other settings of the console could only give misleading errors.
      settings.overlook("console-");
      return Optional.empty();
    }
    long address = place.get().address();
    return switch (place.get().device()) {
      case NONE -> {
        settings.forbid("needs a console", OFFSET, SPACING, CLOCK, BAUD, ENTER, ECHO, NEWLINE);
        registers.none();
        yield Optional.empty();
      }
      case REGISTERS -> {
        settings.forbid("is for a 16550; here, give each register's offset", OFFSET, SPACING);
        settings.forbid("is for a 16550; here, write the divisor in console-start", CLOCK, BAUD);
        yield registers.described(address);
      }
      case UARTLITE -> Optional.of(registers.known(uartLite(address)));
      case NS16550 -> Optional.of(registers.known(ns16550(address)));
      case AXI_UART16550 -> Optional.of(registers.known(axiUart16550(address)));
    };
  }

  Terminal terminal() {
    return new Terminal(
        !lineEnd(ENTER, "lf", "cr", "crlf").equals("lf"),
        settings.optional(ECHO, Values::yesOrNo).orElse(false),
        lineEnd(NEWLINE, "lf", "crlf").equals("crlf"));
  }

  /** Terminal programs spell the pair in several ways, such as CR+LF. */
  private String lineEnd(String key, String... choices) {
    return settings
        .optional(
            key,
            text -> Values.oneOf(text.replaceFirst("(?i)^cr[ +/-]lf$", "crlf"), List.of(choices)))
        .orElse("lf");
  }

  /** Polling a 16550 at the wrong addresses never ends, and the board has no way to say so. */
  void warnOfAmdsLayout(Core core) {
    Place at = place.orElseThrow();
    boolean mayBeAmds =
        core instanceof Core.MicroBlaze
            || USUAL_AXI_ADDRESSES.contains(new Region(at.address(), 1));
    if (at.device() == Device.NS16550 && mayBeAmds && (offset.isEmpty() || spacing.isEmpty())) {
      settings.warn(
          "console",
          """
          if this is AMD's 16550, the program will hang: write axi-uart16550 for ns16550. \
          If not, set console-offset and console-spacing, whose defaults are 0 and 1""");
    }
  }

  private Place place(String text) {
    MatchResult console =
        Values.match(
            text,
            "none|(registers|uartlite|ns16550|axi[-_]uart16550)\\h+(\\S+)",
            "'uartlite ADDRESS', 'axi-uart16550 ADDRESS', 'ns16550 ADDRESS', 'registers ADDRESS' or 'none'");
    if (console.group(1) == null) {
      return new Place(Device.NONE, 0);
    }
    Device device =
        switch (console.group(1)) {
          case "registers" -> {
            settings.needFormatTwo("a UART that is described by its registers");
            yield Device.REGISTERS;
          }
          case "uartlite" -> Device.UARTLITE;
          case "ns16550" -> Device.NS16550;
          default -> Device.AXI_UART16550;
        };
    return new Place(device, Values.address(Phrase.of(console.group(2)).text()));
  }

  private KnownUart uartLite(long address) {
    settings.forbid("is for a 16550; a UART Lite's registers are fixed", OFFSET, SPACING);
    settings.forbid("is for a 16550; a UART Lite's baud rate is fixed in the design", CLOCK, BAUD);
    return KnownUart.uartLite(address);
  }

  private KnownUart ns16550(long address) {
    if (offset.orElse(0L) % spacing.orElse(1) != 0) {
      settings.reject(OFFSET, OFFSET + " is not a multiple of " + SPACING);
    }
    if (settings.has(BAUD) && !hasClock()) {
      settings.reject(BAUD, BAUD + " needs " + CLOCK + ", the rate of the UART's clock");
    }
    if (settings.has(CLOCK) && !settings.has(BAUD)) {
      settings.reject(CLOCK, CLOCK + " needs " + BAUD + ", as in '" + BAUD + " = 115200'");
    }
    return KnownUart.ns16550(address + offset.orElse(0L), spacing.orElse(1), divisor());
  }

  private KnownUart axiUart16550(long address) {
    if (offset.orElse(AXI_OFFSET) != AXI_OFFSET) {
      settings.forbid("is 0x1000 on an axi-uart16550; for another layout, write ns16550", OFFSET);
    }
    if (spacing.orElse(AXI_SPACING) != AXI_SPACING) {
      settings.forbid("is 4 on an axi-uart16550; for another layout, write ns16550", SPACING);
    }
    if (address % (2 * AXI_OFFSET) != 0) {
      settings.reject(
          "console",
          "console: an axi-uart16550 starts at a multiple of 0x2000; give its base address, to which flite adds 0x1000");
    }
    if (!hasClock() || !settings.has(BAUD)) {
      settings.reject(
          "console",
          "software sets this UART's baud rate, so it needs both '%s = 100 MHz' and '%s = 115200', with your figures"
              .formatted(CLOCK, BAUD));
    }
    return KnownUart.ns16550(address + AXI_OFFSET, AXI_SPACING, divisor());
  }

  private boolean hasClock() {
    return settings.has(CLOCK) || settings.has("clock");
  }

  private OptionalInt divisor() {
    try {
      return clock.isPresent() && baud.isPresent()
          ? OptionalInt.of(BaudDivisor.of(clock.get(), baud.get()))
          : OptionalInt.empty();
    } catch (IllegalArgumentException e) {
      settings.reject(BAUD, BAUD + ": " + e.getMessage());
      return OptionalInt.empty();
    }
  }
}
