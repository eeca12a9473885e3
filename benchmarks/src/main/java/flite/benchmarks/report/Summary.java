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
    Table table = new Table(quantity.heading(), results.programs());
    for (String engine : results.engines()) {
      table.addColumn(engine, program -> quantity.show(results.of(program, engine)));
    }
    for (String engine : results.contenders()) {
      table.addColumn(
          engine + " / " + results.baseline(),
          program -> Figures.ratio(results.ratio(quantity, program, engine)),
          results.meanRatio(quantity, engine));
    }
    return table.markdown();
  }
}
