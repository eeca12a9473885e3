package flite.benchmarks.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The change from one run to another, for the programs and engines that both measured. */
public final class Comparison {
  private final Results before;
  private final Results after;
  private final ImmutableList<String> programs;
  private final ImmutableList<String> engines;

  private Comparison(Results before, Results after) {
    this.before = before;
    this.after = after;
    this.programs = shared(before.programs(), after.programs());
    this.engines = shared(before.engines(), after.engines());
  }

  public static String markdown(Results before, Results after) throws ReportException {
    if (!before.board().equals(after.board())) {
      throw new ReportException(
          "cannot compare a run on %s with one on %s"
              .formatted(Results.target(before.board()), Results.target(after.board())));
    }
    Comparison comparison = new Comparison(before, after);
    if (comparison.programs.isEmpty() || comparison.engines.isEmpty()) {
      throw new ReportException("the two runs have no program on the same engine");
    }
    return comparison.markdown();
  }

  private String markdown() {
    StringBuilder text = new StringBuilder();
    text.append("- Old: ").append(Table.escape(before.caption())).append(".\n");
    text.append("- New: ").append(Table.escape(after.caption())).append(".\n");
    Set<String> unmatched = Sets.symmetricDifference(names(before), names(after));
    if (!unmatched.isEmpty()) {
      text.append("- Left out, as only one run has them: ");
      text.append(Table.escape(String.join(", ", unmatched))).append(".\n");
    }
    after.quantities().forEach(quantity -> text.append('\n').append(table(quantity)));
    return text.toString();
  }

  private String table(Quantity quantity) {
    Table table = new Table(quantity.heading(), programs);
    for (String engine : engines) {
      ToDoubleFunction<String> change =
          program -> quantity.ratio(after.of(program, engine), before.of(program, engine));
      table.addColumn("old " + engine, program -> quantity.show(before.of(program, engine)));
      table.addColumn("new " + engine, program -> quantity.show(after.of(program, engine)));
      table.addColumn(
          "new / old",
          program -> Figures.ratio(change.applyAsDouble(program)),
          Figures.geometricMean(programs, change));
    }
    return table.markdown();
  }

  private static ImmutableList<String> shared(List<String> some, List<String> others) {
    return some.stream().filter(others::contains).collect(toImmutableList());
  }

  private static ImmutableSet<String> names(Results results) {
    return ImmutableSet.<String>builder()
        .addAll(results.programs())
        .addAll(results.engines())
        .build();
  }
}
