package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;

/**
 * The tables of one run, one for each quantity: each engine's figure, then the ratios. If a board
 * has too many of those to read, only their means are shown, under the engines' own figures.
 */
public final class Summary {
  private static final int MOST_RATIOS = 3;

  private Summary() {}

  public static String markdown(Results results) {
    boolean isCompact = results.board().isPresent() && results.engines().size() - 1 > MOST_RATIOS;
    String key =
        isCompact
            ? " Each mean is of the ratios to " + Table.escape(results.lastEngine()) + "."
            : "";
    // Bytecode is data, so code alone misleads. It serves where a run has nothing better.
    boolean hasImages = results.quantities().contains(Quantity.IMAGE);
    return results.quantities().stream()
        .filter(quantity -> !(hasImages && quantity == Quantity.CODE))
        .map(quantity -> isCompact ? compactTable(results, quantity) : table(results, quantity))
        .collect(joining("\n", Table.escape(results.caption()) + "." + key + "\n\n", ""));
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

  private static String compactTable(Results results, Quantity quantity) {
    Table table = new Table(quantity.heading(), results.sets());
    for (String engine : results.engines(quantity)) {
      Ratio ratio = new Ratio(engine, results.lastEngine());
      table.addColumn(
          engine,
          program -> results.of(program, engine).flatMap(quantity::show),
          program -> results.ratio(quantity, ratio, program));
    }
    return table.markdown();
  }
}
