package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.cbackend.Collector;
import flite.fpga.profile.Board.Loading;
import flite.fpga.profile.Board.Port;
import flite.fpga.profile.Board.Region;
import flite.fpga.profile.Core.MicroBlaze;
import flite.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Gives a profile's settings their meaning. docs/profiles.md lists them.
 *
 * <p>Users keep their profiles, so within one format a setting may be added, with a default, but
 * never removed or given another meaning.
 */
final class ProfileReader {
  private static final long USUAL_C_STACK = 1024;

  /** More RAM than this is seldom block RAM, which needs no cache. */
  private static final long USUAL_BLOCK_RAM = 2 << 20;

  private final Settings settings;
  private final Addresses addresses;

  private ProfileReader(Settings settings) {
    this.settings = settings;
    this.addresses = new Addresses(settings);
  }

  static Board read(String name, byte[] profile, Consumer<String> warnings) {
    Settings settings = new Settings(name, SourceFile.decode(name, profile).text());
    if (!settings.has("format")) {
      throw new ProfileException(
          """
          %s:1: error: a board profile needs the line 'format = 2'
          'flite boards microblaze-64k' prints a profile to start from."""
              .formatted(name));
    }
    ProfileReader reader = new ProfileReader(settings);
    reader.checkFormat();
    Board board = reader.board(name);
    reader.addresses.check(board);
    settings.check();
    reader.warnOfIdleCaches(board);
    settings.warnings().forEach(warnings);
    return board;
  }

  /** Stops at once at another format, whose other lines could only give misleading errors. */
  private void checkFormat() {
    String format = settings.required("format", Settings::quotable).orElseThrow();
    if (!format.matches("[12]")) {
      String cause =
          format.matches("[1-9][0-9]*")
              ? "this flite reads formats 1 and 2, not '%s'; a later format needs a newer flite"
              : "format: expected 1 or 2, found '%s'";
      settings.reject("format", cause.formatted(format));
      settings.check();
    }
  }

  private Board board(String name) {
    CoreReader cores = new CoreReader(settings);
    Optional<String> kind = settings.required("core", cores::kind);
    Optional<Core> core = kind.map(cores::core);
    String description = settings.optional("description", Settings::quotable).orElse("");
    Optional<Long> ramBase = settings.required("ram-base", Values::address);
    Optional<Long> ramSize = settings.required("ram-size", Values::size);
    Optional<Region> rom = rom();
    long cStack = settings.optional("c-stack", Values::size).orElse(USUAL_C_STACK);
    Collector collector = collector();
    ImmutableList<Port> ports = PortsReader.read(settings, addresses);
    Optional<ImmutableList<String>> compiler = settings.phrase("compiler", CommandWords::command);
    boolean isLikeToml = settings.isQuoted("format") || settings.isQuoted("core");
    Optional<ImmutableList<String>> flags =
        settings.phrase("compiler-flags", value -> CommandWords.flags(value, isLikeToml));
    Loading loading = loading();
    if (core.isEmpty()) {
      // Which devices and settings there can be depends on the core.
      settings.check();
    }
    PeripheralsReader reader = new PeripheralsReader(settings, addresses, core.orElseThrow());
    Peripherals devices = reader.devices();
    Board.Terminal terminal = reader.console().terminal();
    settings.rejectUnknown(kind.orElseThrow());
    settings.check();
    reader.console().warnOfAmdsLayout(core.orElseThrow());
    return new Board(
        name,
        description,
        core.orElseThrow(),
        new Region(ramBase.orElseThrow(), ramSize.orElseThrow()),
        rom,
        cStack,
        collector,
        devices,
        terminal,
        ports,
        compiler.orElse(ImmutableList.of()),
        flags.orElse(ImmutableList.of()),
        loading);
  }

  private Optional<Region> rom() {
    Optional<Long> base = settings.newer("rom-base", Values::address);
    Optional<Long> size = settings.newer("rom-size", Values::size);
    if (!settings.has("rom-base") || !settings.has("rom-size")) {
      settings.forbid("needs rom-size", "rom-base");
      settings.forbid("needs rom-base", "rom-size");
    }
    return base.flatMap(at -> size.map(bytes -> new Region(at, bytes)));
  }

  private Collector collector() {
    boolean compacts =
        settings
            .newer("collector", text -> Values.oneOf(text, List.of("copying", "compacting")))
            .equals(Optional.of("compacting"));
    return compacts ? Collector.COMPACTING : Collector.COPYING;
  }

  private Loading loading() {
    boolean hasEmulator =
        settings
            .optional("emulator", text -> Values.oneOf(text, List.of("qemu", "none")))
            .equals(Optional.of("qemu"));
    return new Loading(
        hasEmulator,
        hasEmulator && settings.isFormatOne(),
        settings.newer("run", CommandWords::loader).orElse(ImmutableList.of()),
        settings
            .newer("bin-header", text -> Values.oneOf(text, List.of("neorv32", "none")))
            .equals(Optional.of("neorv32")));
  }

  private void warnOfIdleCaches(Board board) {
    if (board.core() instanceof MicroBlaze
        && board.ram().size() > USUAL_BLOCK_RAM
        && !settings.has(CoreReader.INSTRUCTION_CACHE)
        && !settings.has(CoreReader.DATA_CACHE)) {
      settings.warn(
          "ram-size",
          "in DDR, a program is slow without caches; set instruction-cache and data-cache to yes or no");
    }
  }
}
