package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.cbackend.host.ToolException;
import flite.fpga.emulator.Emulator;
import flite.fpga.emulator.Terminal;
import flite.fpga.image.ImageBuilder;
import flite.fpga.profile.Board;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** A board in QEMU, which counts instructions from reset to the end of the program. */
final class EmulatedBoard implements Venue {
  private final Board board;
  private final ImageBuilder builder;
  private final Emulator emulator;

  EmulatedBoard(Board board, Duration timeLimit) {
    this.board = board;
    this.builder = ImageBuilder.usual(board, /* small= */ false);
    this.emulator = new Emulator(board, timeLimit);
  }

  @Override
  public Optional<String> board() {
    return Optional.of(board.name());
  }

  @Override
  public String setting() {
    return board.name() + ", emulated; " + Setting.of(builder.compiler());
  }

  @Override
  public Optional<String> obstacle(Benchmark benchmark) {
    boolean needsMore =
        benchmark.isHaskell() || !benchmark.arguments().isEmpty() || benchmark.input().isPresent();
    return needsMore
        ? Optional.of("a board takes only a single file, without arguments, input or flags")
        : Optional.empty();
  }

  @Override
  public Optional<Path> expectedOutput(Benchmark benchmark) throws IOException {
    return benchmark.expectedBoardOutput();
  }

  @Override
  public Build build(Benchmark benchmark, Engine engine, Path folder) throws IOException {
    String c = LinkedCompiler.emitForBoard(benchmark, engine);
    Path image = folder.resolve("image.elf");
    long codeBytes = emulator.build(c, builder, image).code();
    return new Build(() -> run(image), codeBytes, Optional.empty(), Optional.empty());
  }

  private Run run(Path image) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal console = new Terminal(InputStream.nullInputStream(), output, errors);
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
