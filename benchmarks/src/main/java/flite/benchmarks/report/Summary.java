package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;

/** The tables of one run, one for each quantity: each engine's figure, then the ratios. */
public final class Summary {
  private Summary() {}

  public static String markdown(Results results) {
    return results.quantities().stream()
        .map(quantity -> table(results, quantity))
        .collect(joining("\n", Table.escape(results.caption()) + ".\n\n", ""));
  }

  private static String table(Results results, Quantity quantity) {
    Table table = new Table(quantity.heading(), results.sets());
    for (String engine : results.engines(quantity)) {
      table.addColumn(engine, program -> results.of(program, engine).flatMap(quantity::show));
      // The allocation area stands beside the figure that it explains best.
      if (quantity == Quantity.MEMORY && engine.equals(Ratio.TUNED_GHC)) {
        table.addColumn(
            "its -A", program -> results.of(program, engine).flatMap(Measurement::allocationArea));
      }
    }
    for (Ratio ratio : results.ratios(quantity)) {
      table.addRatios(ratio.label(), program -> results.ratio(quantity, ratio, program));
    }
    return table.markdown();
  }
}
