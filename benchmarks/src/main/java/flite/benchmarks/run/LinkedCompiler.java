package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.core.WordSize;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline.Goal;
import java.io.IOException;

/** The compiler in this JVM, for work on single files that is not timed. */
final class LinkedCompiler {
  private LinkedCompiler() {}

  /** Whether the program is beyond the template machine. One that is simply wrong is not. */
  static boolean needsHaskell(Benchmark benchmark) throws IOException {
    if (benchmark.isHaskell()) {
      return true;
    }
    String text = SavedText.read(benchmark.source());
    return analyse(driver(Engine.TEMPLATE, WordSize.EITHER), benchmark, text).hasErrors()
        && isSoundHaskell(analyse(driver(Engine.DIRECT, WordSize.EITHER), benchmark, text));
  }

  private static boolean isSoundHaskell(Analysis analysis) {
    return analysis.language().isTyped() && !analysis.hasErrors();
  }

  /** Returns the C file that {@code flite build --board} would compile. */
  static String emitForBoard(Benchmark benchmark, Engine engine) throws IOException {
    Driver driver = driver(engine, WordSize.BITS_32);
    Analysis analysis = analyse(driver, benchmark, benchmark.boardText());
    return driver.emit(analysis.program().orElseThrow(() -> rejected(analysis)));
  }

  private static Analysis analyse(Driver driver, Benchmark benchmark, String text) {
    String name = benchmark.source().getFileName().toString();
    return driver.analyse(name, text.getBytes(UTF_8), Sources.NONE);
  }

  private static Driver driver(Engine engine, WordSize wordSize) {
    return new Driver(
        wordSize,
        Ending.AUTO,
        engine.skipsOptimiser() ? Goal.NONE : Goal.SPEED,
        COptions.of(engine.isTemplate() ? Machine.TEMPLATE : Machine.DIRECT));
  }

  private static BenchmarkException rejected(Analysis analysis) {
    return BenchmarkException.doesNotCompile(
        analysis.diagnostics().stream().map(each -> each.render(false)).collect(joining()));
  }
}
