package flite.benchmarks.run;

import static java.util.stream.Collectors.joining;

import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.core.WordSize;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline.Goal;
import java.nio.file.Path;

/** A way to run a program: one of flite's machines, with or without the optimiser, or GHC. */
public enum Engine {
  DIRECT("direct"),
  DIRECT_O0("direct-O0"),
  TEMPLATE("template"),
  TEMPLATE_O0("template-O0"),
  GHC("ghc");

  private final String label;

  Engine(String label) {
    this.label = label;
  }

  /** Its name on the command line and in reports. */
  public String label() {
    return label;
  }

  /** Returns the C file that {@code flite build} would compile, with every run-time check on. */
  String emitC(Path file, byte[] source, WordSize wordSize) {
    Driver driver =
        switch (this) {
          case DIRECT -> driver(Machine.DIRECT, Goal.SPEED, wordSize);
          case DIRECT_O0 -> driver(Machine.DIRECT, Goal.NONE, wordSize);
          case TEMPLATE -> driver(Machine.TEMPLATE, Goal.SPEED, wordSize);
          case TEMPLATE_O0 -> driver(Machine.TEMPLATE, Goal.NONE, wordSize);
          case GHC -> throw new IllegalStateException("GHC emits no C");
        };
    Analysis analysis = driver.analyse(file.getFileName().toString(), source, Sources.NONE);
    return driver.emit(analysis.program().orElseThrow(() -> rejected(analysis)));
  }

  private static Driver driver(Machine machine, Goal goal, WordSize wordSize) {
    return new Driver(wordSize, Ending.AUTO, goal, COptions.of(machine));
  }

  private static BenchmarkException rejected(Analysis analysis) {
    return new BenchmarkException(
        analysis.diagnostics().stream()
            .map(diagnostic -> diagnostic.render(false))
            .collect(joining("", "does not compile\n", ""))
            .strip());
  }
}
