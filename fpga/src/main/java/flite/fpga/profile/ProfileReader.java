package flite.fpga.profile;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import flite.fpga.profile.Board.Port;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Board.Uart;
import flite.fpga.profile.Core.MicroBlaze;
import flite.fpga.profile.Core.MicroBlaze.Unit;
import flite.frontend.source.SourceFile;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives a profile's settings their meaning. docs/boards.md lists them.
 *
 * <p>Users keep their profiles, so within one format a setting may be added, with a default, but
 * never removed or given another meaning.
 */
final class ProfileReader {
  private static final String FORMAT = "1";
  private static final long USUAL_C_STACK = 1024;

  /** More RAM than this is seldom block RAM, which needs no cache. */
  private static final long USUAL_BLOCK_RAM = 2 << 20;

  private final Settings settings;

  private ProfileReader(Settings settings) {
    this.settings = settings;
  }

  static Board read(String name, byte[] profile, Consumer<String> warnings) {
    Settings settings = new Settings(name, SourceFile.decode(name, profile).text());
    if (!settings.has("format")) {
      throw new ProfileException(
          """
          %s:1: error: a board profile needs the line 'format = %s'
          'flite boards microblaze-64k' prints a profile to start from."""
              .formatted(name, FORMAT));
    }
    ProfileReader reader = new ProfileReader(settings);
    reader.checkFormat();
    Board board = reader.board(name);
    reader.checkAddresses(board);
    reader.warnOfIdleCaches(board);
    settings.warnings().forEach(warnings);
    return board;
  }

  /** Stops at once at another format, whose other lines could only give misleading errors. */
  private void checkFormat() {
    String format = settings.required("format", Settings::quotable).orElseThrow();
    if (!format.equals(FORMAT)) {
      String cause =
          format.matches("[1-9][0-9]*")
              ? "this flite reads format %s, not '%s'; a later format needs a newer flite"
              : "format: expected %s, found '%s'";
      settings.reject("format", cause.formatted(FORMAT, format));
      settings.check();
    }
  }

  private Board board(String name) {
    Optional<String> kind =
        settings.required("core", text -> Values.oneOf(text, List.of("microblaze", "riscv32")));
    Optional<Core> core = kind.map(k -> k.equals("microblaze") ? microBlaze() : riscV());
    String description = settings.optional("description", Settings::quotable).orElse("");
    Optional<Long> ramBase = settings.required("ram-base", Values::address);
    Optional<Long> ramSize = settings.required("ram-size", Values::size);
    long cStack = settings.optional("c-stack", Values::size).orElse(USUAL_C_STACK);
    ConsoleReader console = new ConsoleReader(settings);
    Optional<Uart> uart = console.uart();
    Board.Terminal terminal = console.terminal();
    ImmutableList<Port> ports = ports();
    Optional<ImmutableList<String>> compiler = settings.phrase("compiler", CommandWords::command);
    boolean isLikeToml = settings.isQuoted("format") || settings.isQuoted("core");
    Optional<ImmutableList<String>> flags =
        settings.phrase("compiler-flags", value -> CommandWords.flags(value, isLikeToml));
    Optional<String> emulator =
        settings.optional("emulator", text -> Values.oneOf(text, List.of("qemu", "none")));
    kind.ifPresent(settings::rejectUnknown);
    settings.check();
    console.warnOfAmdsLayout(core.orElseThrow());
    return new Board(
        name,
        description,
        core.orElseThrow(),
        new Region(ramBase.orElseThrow(), ramSize.orElseThrow()),
        cStack,
        uart,
        terminal,
        ports,
        compiler.orElse(ImmutableList.of()),
        flags.orElse(ImmutableList.of()),
        emulator.equals(Optional.of("qemu")));
  }

  private Core microBlaze() {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    for (Unit unit : Unit.values()) {
      String key = Ascii.toLowerCase(unit.name()).replace('_', '-');
      if (settings.optional(key, Values::yesOrNo).orElse(false)) {
        units.add(unit);
      }
    }
    if (units.contains(Unit.MULTIPLY_HIGH) && !units.contains(Unit.MULTIPLIER)) {
      settings.reject("multiply-high", "multiply-high needs 'multiplier = yes'; set it to no");
    }
    return new MicroBlaze(
        settings.optional("core-version", Values::coreVersion).orElse("v11.0"),
        settings.optional("byte-order", Values::byteOrder).orElse(ByteOrder.LITTLE_ENDIAN),
        Sets.immutableEnumSet(units),
        new MicroBlaze.Caches(
            settings.optional("instruction-cache", Values::cacheSize).orElse(0L),
            settings.optional("data-cache", Values::cacheSize).orElse(0L)),
        settings.optional("vector-base", Values::address).orElse(0L));
  }

  private Core riscV() {
    return settings.optional("isa", IsaString::parse).orElse(IsaString.parse("rv32i"));
  }

  private ImmutableList<Port> ports() {
    Map<Integer, Port> ports = new LinkedHashMap<>();
    settings
        .family("port", Values::portPlace)
        .forEach(
            (key, place) -> {
              String name = key.substring("port".length()).strip();
              Port port = new Port(name, place.number(), place.address());
              Port earlier = ports.putIfAbsent(port.number(), port);
              if (!name.matches("[\\p{L}\\p{N}_.-]+")) {
                settings.reject(key, "a port needs a name of one word, as in 'port leds = ...'");
              } else if (earlier != null) {
                settings.reject(
                    key, "port %s is already '%s'".formatted(port.number(), earlier.name()));
              }
            });
    return ImmutableList.copyOf(ports.values());
  }

  private void warnOfIdleCaches(Board board) {
    if (board.core() instanceof MicroBlaze
        && board.ram().size() > USUAL_BLOCK_RAM
        && !settings.has("instruction-cache")
        && !settings.has("data-cache")) {
      settings.warn(
          "ram-size",
          "in DDR, a program is slow without caches; set instruction-cache and data-cache to yes or no");
    }
  }

  private void checkAddresses(Board board) {
    Region ram = board.ram();
    if (ram.end() > Values.ADDRESS_SPACE) {
      settings.reject("ram-size", "from ram-base, this much RAM ends beyond 32 bits");
    }
    if (board.cStackBytes() >= ram.size() && settings.has("c-stack")) {
      settings.reject("c-stack", "c-stack would take all of the RAM");
    }
    if (board.core() instanceof MicroBlaze core
        && core.vectors().overlaps(ram)
        && core.vectorBase() != ram.base()) {
      settings.reject("vector-base", "the vectors must be at ram-base, or wholly outside the RAM");
    }
    if (board.core() instanceof MicroBlaze core && core.vectors().end() > Values.ADDRESS_SPACE) {
      settings.reject("vector-base", "from here, the 80 bytes of vectors end beyond 32 bits");
    }
    board.console().ifPresent(uart -> checkRegisters(ram, "console", uart.registers()));
    board
        .ports()
        .forEach(
            port ->
                checkRegisters(
                    ram, "port " + port.name(), new Region(port.address(), Integer.BYTES)));
    settings.check();
  }

  private void checkRegisters(Region ram, String key, Region registers) {
    if (registers.end() > Values.ADDRESS_SPACE) {
      settings.reject(key, key + ": its registers end beyond 32 bits");
    } else if (ram.overlaps(registers)) {
      long address = Math.max(registers.base(), ram.base());
      settings.reject(
          key, "%s: 0x%08x is inside the RAM, which the program takes".formatted(key, address));
    }
  }
}
