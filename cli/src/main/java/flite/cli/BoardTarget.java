package flite.cli;

import com.google.common.collect.ImmutableList;
import flite.cbackend.COptions;
import flite.cbackend.Grouping;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.UserObjects;
import flite.core.WordSize;
import flite.driver.Analysis;
import flite.driver.Driver;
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
  private final Arguments arguments;
  private final Console console;
  private final Board board;
  private final boolean isEmulated;
  private final Driver driver;
  private final ImageBuilder builder;

  private BoardTarget(Arguments arguments, Console console, Board board, boolean isEmulated) {
    this.arguments = arguments;
    this.console = console;
    this.board = board;
    this.isEmulated = isEmulated;
    this.driver = arguments.driver(Optional.of(board));
    COptions options = driver.options();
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

  private static BoardTarget load(Arguments arguments, Console console, boolean isToRun) {
    List<String> warnings = new ArrayList<>();
    Board board = Boards.load(arguments.value(Flag.BOARD).orElseThrow(), warnings::add);
    boolean isEmulated = isToRun && board.loading().command().isEmpty();
    // A profile's warnings concern real devices, for which the emulator has its own.
    if (!isEmulated) {
      warnings.forEach(console.err()::println);
    }
    return new BoardTarget(arguments, console, board, isEmulated);
  }

  /** Returns the board itself, whose images can be built but not run from here. */
  static BoardTarget hardware(Arguments arguments, Console console) {
    return load(arguments, console, /* isToRun= */ false);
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
    BoardTarget target = load(arguments, console, /* isToRun= */ true);
    if (target.isEmulated && !target.board.loading().hasEmulator()) {
      throw Failure.usage(
          """
          %s has no emulator
          Put 'emulator = qemu' or your own 'run = COMMAND' in the profile, or make an image with 'flite build'."""
              .formatted(target.board.name()));
    }
    return target;
  }

  /** Returns the same board, for other options. */
  BoardTarget with(Arguments others) {
    return new BoardTarget(others, console, board, isEmulated);
  }

  Arguments arguments() {
    return arguments;
  }

  Driver driver() {
    return driver;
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
    try {
      return make(c, user, image);
    } catch (DoesNotFitException e) {
      throw Shortage.inBuild(this, e);
    }
  }

  /** Likewise, but it also returns how an image that does not fit would use it. */
  MemoryMap plan(String c, UserObjects user, Path image) throws IOException {
    try {
      return make(c, user, image);
    } catch (DoesNotFitException e) {
      return e.map();
    }
  }

  private MemoryMap make(String c, UserObjects user, Path image) throws IOException {
    ImageBuilder linker = builder.linking(user);
    return isEmulated
        ? new Emulator(board).build(c, linker, image)
        : linker.build(c, board, Emulator.attachmentOf(board), image);
  }

  ModuleSizes measure(String c, UserObjects user, Analysis analysis) throws IOException {
    return ModuleSizes.measure(
        builder.linking(user), c, board, Emulator.attachmentOf(board), analysis::moduleOf);
  }

  @Override
  public void deliver(byte[] image, OutputFile output) {
    ImageFormat format = ImageFormat.ofFile(output.name());
    output.write(
        ImageFile.convert(image, format, board), /* executable= */ format == ImageFormat.ELF);
  }

  /** A board has no environment, so the arguments and variables go unused. */
  @Override
  public int run(Path image, List<String> passed, Map<String, String> variables)
      throws IOException {
    if (!isEmulated) {
      return Loader.run(board, image);
    }
    COptions options = driver.options();
    Emulator.Outcome outcome =
        new Emulator(board)
            .run(
                image,
                new flite.fpga.emulator.Terminal(console.in(), console.out(), console.err()),
                // Counting makes the emulator's timer go by instructions, as a profile needs.
                options.stats() || options.profile());
    if (options.stats()) {
      outcome
          .longestPause()
          .ifPresent(count -> console.err().println("longest pause: " + count + " instructions"));
      outcome.instructions().ifPresent(count -> console.err().println("instructions: " + count));
    }
    if (outcome.exhausted().isPresent()) {
      throw Shortage.inRun(this, outcome.exhausted().get());
    }
    return outcome.status();
  }
}
