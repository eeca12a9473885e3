package flite.cli;

import com.google.common.collect.ImmutableList;
import flite.cbackend.COptions;
import flite.cbackend.Grouping;
import flite.cbackend.Machine;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.UserObjects;
import flite.core.WordSize;
import flite.driver.Origins;
import flite.fpga.emulator.Emulator;
import flite.fpga.emulator.Loader;
import flite.fpga.image.DoesNotFitException;
import flite.fpga.image.ImageBuilder;
import flite.fpga.image.ImageFile;
import flite.fpga.image.MemoryMap;
import flite.fpga.image.ModuleSizes;
import flite.fpga.image.RoomRequest;
import flite.fpga.image.Toolchain;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import flite.fpga.profile.ImageFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The board that {@code --board} names, or its emulator. */
final class BoardTarget implements Target {
  private final Console console;
  private final Board board;
  private final COptions options;
  private final ImageBuilder builder;
  private final boolean isEmulated;

  private BoardTarget(Arguments arguments, Console console, boolean isToRun) {
    this.console = console;
    List<String> warnings = new ArrayList<>();
    this.board = Boards.load(arguments.value(Flag.BOARD).orElseThrow(), warnings::add);
    this.options = arguments.driver(Optional.of(board)).options();
    this.isEmulated = isToRun && board.loading().command().isEmpty();
    // A profile's warnings concern real devices, for which the emulator has its own.
    if (!isEmulated) {
      warnings.forEach(console.err()::println);
    }
    try {
      this.builder =
          new ImageBuilder(
              Toolchain.compiler(
                  board, arguments.value(Flag.CC), options.small(), console.environment()),
              new RoomRequest(options.collector(), options.heapBytes(), options.stackBytes()));
    } catch (IllegalArgumentException e) {
      throw Failure.usage("cannot make sense of --cc or CFLAGS: " + e.getMessage());
    }
  }

  /** Returns the board itself, whose images can be built but not run from here. */
  static BoardTarget hardware(Arguments arguments, Console console) {
    return new BoardTarget(arguments, console, /* isToRun= */ false);
  }

  /** Returns the board as its profile's own command runs it, or else as QEMU does. */
  static BoardTarget running(Arguments arguments, Console console) {
    if (arguments.has(Flag.HEAP_PROFILE)) {
      throw Failure.usage(
          "a board cannot record a heap profile; use --word-size 32 in place of --board");
    }
    if (!arguments.passed().isEmpty()) {
      throw Failure.usage("a program on a board has no arguments");
    }
    BoardTarget target = new BoardTarget(arguments, console, /* isToRun= */ true);
    if (target.isEmulated && !target.board.loading().hasEmulator()) {
      throw Failure.usage(
          """
          %s has no emulator
          Put 'emulator = qemu' or your own 'run = COMMAND' in the profile, or make an image with 'flite build'."""
              .formatted(target.board.name()));
    }
    return target;
  }

  @Override
  public String suffix() {
    return ".elf";
  }

  @Override
  public List<String> recipe() {
    return ImmutableList.<String>builder()
        .addAll(builder.compiler().command())
        .addAll(builder.compiler().flags())
        .add(board.toString(), "emulated: " + isEmulated)
        .build();
  }

  @Override
  public WordSize wordSize() {
    return WordSize.BITS_32;
  }

  @Override
  public Optional<Board> board() {
    return Optional.of(board);
  }

  @Override
  public Grouping grouping() {
    return Grouping.SMALL;
  }

  @Override
  public CCompiler compilerOfUserCode() {
    return builder.compilerOfUserCode(board);
  }

  @Override
  public void build(String c, UserObjects user, Path image) throws IOException {
    link(c, user, image);
  }

  /** Builds an image, and returns how it uses the RAM. */
  MemoryMap link(String c, UserObjects user, Path image) throws IOException {
    ImageBuilder linker = builder.linking(user);
    try {
      return isEmulated
          ? new Emulator(board).build(c, linker, image)
          : linker.build(c, board, Emulator.attachmentOf(board), image);
    } catch (DoesNotFitException e) {
      throw new Failure(ExitCode.MEMORY, e.getMessage() + "Try " + remedies(e.map()) + ".");
    }
  }

  ModuleSizes measure(String c, UserObjects user, Origins origins) throws IOException {
    return ModuleSizes.measure(
        builder.linking(user), c, board, Emulator.attachmentOf(board), origins::moduleOf);
  }

  private String remedies(MemoryMap map) {
    List<String> remedies = new ArrayList<>();
    if (map.unused() < 0) {
      options.heapBytes().ifPresent(bytes -> remedies.add("a smaller --heap"));
      options.stackBytes().ifPresent(bytes -> remedies.add("a smaller --stack"));
    }
    if (!options.small()) {
      remedies.add("-Os");
    }
    if (options.machine() != Machine.TEMPLATE) {
      remedies.add("--machine template");
    }
    if (options.stats()) {
      remedies.add("leaving out --stats");
    }
    String last =
        map.unusedRom() < 0
            ? "a design with more ROM (rom-size in the profile)"
            : "a design with more RAM (ram-size in the profile)";
    return remedies.isEmpty() ? last : String.join(", ", remedies) + ", or " + last;
  }

  @Override
  public void deliver(byte[] image, OutputFile output) {
    ImageFormat format = ImageFormat.ofFile(output.name());
    output.write(
        ImageFile.convert(image, format, board), /* executable= */ format == ImageFormat.ELF);
  }

  /** A board has no environment, so the arguments and variables go unused. */
  @Override
  public int run(Path image, List<String> arguments, Map<String, String> variables)
      throws IOException {
    if (!isEmulated) {
      return Loader.run(board, image);
    }
    Emulator.Outcome outcome =
        new Emulator(board)
            .run(
                image,
                new flite.fpga.emulator.Terminal(console.in(), console.out(), console.err()),
                options.stats());
    outcome
        .longestPause()
        .ifPresent(count -> console.err().println("longest pause: " + count + " instructions"));
    outcome.instructions().ifPresent(count -> console.err().println("instructions: " + count));
    return outcome.status();
  }
}
