package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.core.WordSize;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline.Goal;
import java.io.IOException;

/** The compiler in this JVM, for questions about a program that need no build. */
final class LinkedCompiler {
  private LinkedCompiler() {}

  /** Whether the program is beyond F-lite. One that is simply wrong is not. */
  static boolean needsHaskell(Benchmark benchmark) throws IOException {
    if (benchmark.isHaskell()) {
      return true;
    }
    return analyse(Machine.TEMPLATE, benchmark).hasErrors()
        && isSoundHaskell(analyse(Machine.DIRECT, benchmark));
  }

  private static boolean isSoundHaskell(Analysis analysis) {
    return analysis.language().isTyped() && !analysis.hasErrors();
  }

  private static Analysis analyse(Machine machine, Benchmark benchmark) throws IOException {
    String name = benchmark.source().getFileName().toString();
    byte[] text = SavedText.read(benchmark.source()).getBytes(UTF_8);
    return new Driver(WordSize.EITHER, Ending.AUTO, Goal.SPEED, COptions.of(machine))
        .analyse(name, text, Sources.NONE);
  }
}
