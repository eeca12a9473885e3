package flite.benchmarks.run;

import static flite.cbackend.Collector.COMPACTING;
import static flite.cbackend.Collector.COPYING;

import flite.benchmarks.report.Ratio;
import flite.cbackend.Collector;
import java.util.Optional;

/**
 * A way to run a program: flite with a choice of options, or GHC, with its runtime's defaults or
 * with the allocation area that suits the program best.
 */
public enum Engine {
  DIRECT("direct", "direct", "-O2", COPYING),
  DIRECT_O0("direct-O0", "direct", "-O0", COPYING),
  DIRECT_OS("direct-Os", "direct", "-Os", COPYING),
  DIRECT_OS_COMPACTING("direct-Os-compacting", "direct", "-Os", COMPACTING),
  BYTECODE("bytecode", "bytecode", "-Os", COPYING),
  BYTECODE_O2("bytecode-O2", "bytecode", "-O2", COPYING),
  MIXED("mixed", "bytecode", "-Os", COPYING),
  TEMPLATE("template", "template", "-O2", COPYING),
  TEMPLATE_O0("template-O0", "template", "-O0", COPYING),
  GHC_TUNED(Ratio.TUNED_GHC, Optional.empty()),
  GHC(Ratio.GHC, Optional.empty());

  private final String label;
  private final Optional<EngineOptions> options;

  Engine(String label, String machine, String level, Collector collector) {
    this(label, Optional.of(new EngineOptions(machine, level, collector)));
  }

  Engine(String label, Optional<EngineOptions> options) {
    this.label = label;
    this.options = options;
  }

  /** Its name on the command line and in reports. */
  public String label() {
    return label;
  }

  public String description() {
    if (isGhc()) {
      return "ghc -O2" + (this == GHC_TUNED ? ", with each program's best allocation area" : "");
    }
    return String.join(" ", options().flags()) + (isMixed() ? ", with NAME.native" : "");
  }

  public boolean isGhc() {
    return options.isEmpty();
  }

  /** Only flite's engines have one. */
  EngineOptions options() {
    return options.orElseThrow();
  }

  boolean isTemplate() {
    return this == TEMPLATE || this == TEMPLATE_O0;
  }

  /** Whether it builds a program with its {@link NativeMarks}. */
  boolean isMixed() {
    return this == MIXED;
  }
}
