package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.cbackend.host.CCompiler;
import flite.cbackend.host.ToolException;
import flite.fpga.emulator.Emulator;
import flite.fpga.emulator.Terminal;
import flite.fpga.image.ImageBuilder;
import flite.fpga.image.MemoryMap;
import flite.fpga.image.RoomRequest;
import flite.fpga.image.Toolchain;
import flite.fpga.profile.Board;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A board in QEMU, which counts instructions from reset to the end of the program. */
final class EmulatedBoard implements Venue {
  private final Board board;
  private final Plan plan;
  private final Emulator emulator;
  private final FliteCommand flite = FliteCommand.find();

  EmulatedBoard(Board board, Plan plan) {
    this.board = board;
    this.plan = plan;
    this.emulator = new Emulator(board, plan.timeLimit());
  }

  @Override
  public Optional<String> board() {
    return Optional.of(board.name());
  }

  @Override
  public String setting() {
    Stream<CCompiler> compilers =
        plan.engines().stream().map(engine -> compiler(engine.options().isSmall()));
    return board.name() + ", emulated; " + Setting.of(compilers.toList());
  }

  /** One that was written for a desktop is likely to need its files, or its wide integers. */
  @Override
  public Optional<String> obstacle(Benchmark benchmark) {
    return benchmark.isPlainFile() || benchmark.boardOutput().isPresent()
        ? Optional.empty()
        : Optional.of(
            "a board takes a folder, or a program with arguments, input or flags, only with "
                + benchmark.name()
                + ".board.out");
  }

  @Override
  public Optional<Path> expectedOutput(Benchmark benchmark) throws IOException {
    return benchmark.expectedBoardOutput();
  }

  @Override
  public Build build(Benchmark benchmark, Engine engine, Path folder) throws IOException {
    EngineOptions options = engine.options();
    Path file = folder.resolve("program.c");
    flite.writeC(benchmark.boardSource(folder), plan.options(benchmark, engine), file);
    String c =
        BoardArguments.addTo(Files.readString(file), benchmark.name(), benchmark.boardArguments());
    ImageBuilder builder =
        new ImageBuilder(
            compiler(options.isSmall()),
            new RoomRequest(options.collector(), OptionalLong.empty(), OptionalLong.empty()));
    Path image = folder.resolve("image.elf");
    MemoryMap map = emulator.build(c, builder, image);
    return new Build(
        () -> run(image, benchmark.boardInput()),
        map.code(),
        Optional.of(StoredSize.of(image)),
        /* time= */ Optional.empty(),
        /* allocationArea= */ Optional.empty());
  }

  private CCompiler compiler(boolean small) {
    return Toolchain.compiler(board, Optional.empty(), small, System.getenv());
  }

  private Run run(Path image, Optional<Path> inputFile) throws IOException {
    byte[] input = inputFile.isPresent() ? Files.readAllBytes(inputFile.get()) : new byte[0];
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal console = new Terminal(new ByteArrayInputStream(input), output, errors);
    Emulator.Outcome outcome = emulator.run(image, console, /* countInstructions= */ true);
    long instructions = outcome.instructions().orElse(0);
    if (outcome.status() == 0 && instructions == 0) {
      throw new ToolException("the emulator gave no count of instructions");
    }
    return new Run(
        outcome.status(),
        output.toString(UTF_8),
        errors.toString(UTF_8),
        (double) instructions,
        /* peakBytes= */ 0);
  }
}
