package flite.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.cbackend.CBackend;
import flite.cbackend.host.CCompiler;
import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Heap;
import flite.testing.Outcome;
import flite.testing.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * An F-lite program built without the optimiser, so that it reaches the runtime as it is written.
 */
record Executable(Path file) {

  static Program parse(String source) {
    Compilation compilation =
        DeepStack.call(
            () ->
                Frontend.compile("test.hs", source.getBytes(UTF_8), WordSize.EITHER, Ending.AUTO));
    return compilation.program().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  static String toC(String source, Target target) {
    Program program = parse(source);
    return DeepStack.call(
        () ->
            CBackend.emit(
                Pipeline.run(program, Pipeline.Goal.NONE, Heap.AMPLE), target.cOptions()));
  }

  static Executable build(String c, Path folder, String... flags) throws IOException {
    Path file = folder.resolve("program");
    CCompiler.forHost()
        .withFlags(List.of("-O0", "-Wall", "-Wextra", "-Werror"))
        .withFlags(List.of(flags))
        .build(c, file);
    return new Executable(file);
  }

  ProcessBuilder command() {
    return new ProcessBuilder(file.toString());
  }

  /** Runs a line of shell in which {@code "$0"} is this program. */
  Outcome inShell(String line) throws IOException, InterruptedException {
    return Outcome.of(new ProcessBuilder("sh", "-c", line, file.toString()), "");
  }

  Outcome run() throws IOException, InterruptedException {
    return Outcome.of(command(), "");
  }
}
