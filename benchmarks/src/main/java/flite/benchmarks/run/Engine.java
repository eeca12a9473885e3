package flite.benchmarks.run;

import flite.benchmarks.report.Ratio;

/**
 * A way to run a program: one of flite's machines, with or without the optimiser, or GHC, with its
 * runtime's defaults or with the allocation area that suits the program best.
 */
public enum Engine {
  DIRECT("direct"),
  DIRECT_O0("direct-O0"),
  TEMPLATE("template"),
  TEMPLATE_O0("template-O0"),
  GHC_TUNED(Ratio.TUNED_GHC),
  GHC(Ratio.GHC);

  private final String label;

  Engine(String label) {
    this.label = label;
  }

  /** Its name on the command line and in reports. */
  public String label() {
    return label;
  }

  public boolean isGhc() {
    return this == GHC || this == GHC_TUNED;
  }

  boolean isTemplate() {
    return this == TEMPLATE || this == TEMPLATE_O0;
  }

  boolean skipsOptimiser() {
    return this == DIRECT_O0 || this == TEMPLATE_O0;
  }
}
