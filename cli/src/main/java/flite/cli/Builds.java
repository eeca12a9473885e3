package flite.cli;

import flite.cbackend.host.Epilogue;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.UserObjects;
import flite.cli.profile.Census;
import flite.cli.profile.HeapChart;
import flite.core.Program;
import flite.core.Trees;
import flite.driver.Analysis;
import flite.driver.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The commands that build an image for a {@link Target}. Each returns its exit code. */
final class Builds {
  private final Arguments arguments;
  private final Console console;
  private final Target target;
  private final Driver driver;
  private final Stages stages;

  private Builds(Arguments arguments, Console console, Target target) {
    this.arguments = arguments;
    this.console = console;
    this.target = target;
    this.driver = arguments.driver(target.board()).defaultingTo(target.wordSize());
    this.stages = new Stages(driver, console);
  }

  /** Builds for the desktop, or with {@code --board} for the target that {@code onBoard} makes. */
  static Builds of(
      Arguments arguments, Console console, BiFunction<Arguments, Console, Target> onBoard) {
    Target target =
        arguments.has(Flag.BOARD)
            ? onBoard.apply(arguments, console)
            : Desktop.of(arguments, console);
    return new Builds(arguments, console, target);
  }

  int build() {
    Source source = Source.read(arguments.file(), console);
    OutputFile output = outputFile(arguments.value(Flag.OUTPUT).orElseGet(this::defaultName));
    Analysis analysis = stages.analyse(source);
    try {
      target.deliver(image(source, analysis, Optional.of(output)), output);
    } catch (Shortage e) {
      return e.report(source, analysis, console);
    } catch (IOException e) {
      throw scratchFailure(e);
    }
    return ExitCode.SUCCESS.number();
  }

  private String defaultName() {
    return arguments.programName()
        + (arguments.file().equals(Source.STANDARD_INPUT) ? "" : target.suffix());
  }

  int run() {
    Optional<OutputFile> chart = arguments.value(Flag.HEAP_PROFILE).map(this::outputFile);
    Source source = Source.read(arguments.file(), console);
    Analysis analysis = stages.analyse(source);
    Program program = analysis.program().orElseThrow();
    if (chart.isPresent() && !program.boundary().hasMain()) {
      throw Failure.usage("a heap profile needs a main in Haskell");
    }
    try (Scratch scratch = Scratch.create()) {
      Path image = scratch.resolve("program");
      OutputFile.replace(image, image(source, analysis, chart), /* executable= */ true);
      return chart.isPresent()
          ? profile(image, source.name(), chart.get())
          : target.run(image, arguments.passed(), variables());
    } catch (Shortage e) {
      return e.report(source, analysis, console);
    } catch (Crash e) {
      throw e.of(program, !arguments.cInputs().isEmpty());
    } catch (IOException e) {
      throw scratchFailure(e);
    }
  }

  /** An option beats the environment, which would otherwise beat the limit that is built in. */
  private Map<String, String> variables() {
    Map<String, String> variables =
        new HashMap<>(Map.of("FLITE_PROGRAM_NAME", arguments.programName()));
    arguments.value(Flag.HEAP).ifPresent(size -> variables.put("FLITE_HEAP", size));
    arguments.value(Flag.STACK).ifPresent(size -> variables.put("FLITE_STACK", size));
    return variables;
  }

  /** Draws the chart however the run ends: one that leaks ends out of heap, or with Ctrl-C. */
  private int profile(Path image, String title, OutputFile chart) throws IOException {
    Path samples = Files.createFile(image.resolveSibling("census"));
    Map<String, String> variables = variables();
    variables.put("FLITE_CENSUS", samples.toString());
    try (Epilogue drawing = Epilogue.of(() -> draw(samples, title, chart))) {
      int status = target.run(image, arguments.passed(), variables);
      drawing.perform();
      return status;
    }
  }

  private static void draw(Path samples, String title, OutputFile chart) {
    try {
      chart.write(HeapChart.draw(title, Census.read(samples)));
    } catch (IOException e) {
      throw scratchFailure(e);
    }
  }

  /**
   * The front end runs even when the image is in the cache, and so does the compiler on the user's
   * C, so that warnings are never lost.
   */
  private byte[] image(Source source, Analysis analysis, Optional<OutputFile> output)
      throws IOException {
    if (driver.options().profile() && !analysis.program().orElseThrow().boundary().hasMain()) {
      throw Failure.usage("--profile needs a main in Haskell");
    }
    try (Linking linking = new Linking(analysis, stages, console)) {
      UserObjects user = linking.compile(arguments.userCode(), target.compilerOfUserCode());
      output.ifPresent(file -> user.sources().forEach(each -> file.checkIsNoneOf(each.included())));
      Optional<String> digest = user.digest();
      BuildCache cache = digest.isPresent() ? BuildCache.ofUser(console) : BuildCache.NONE;
      List<String> recipe = Trees.concat(target.recipe(), digest.stream().toList());
      String key = BuildKey.of(source, driver, recipe, console.environment());
      Optional<byte[]> cached = cache.get(key);
      if (cached.isPresent()) {
        return cached.get();
      }
      String c = stages.emit(analysis, target.grouping());
      byte[] image =
          linking.link(
              () -> {
                target.build(c, user, linking.image());
                return Files.readAllBytes(linking.image());
              });
      cache.put(key, image);
      return image;
    }
  }

  private OutputFile outputFile(String name) {
    return OutputFile.of(name, arguments, console);
  }

  static Failure scratchFailure(IOException cause) {
    return Failure.cannot(
        "use '" + System.getProperty("java.io.tmpdir") + "' (TMPDIR) for temporary files", cause);
  }
}
