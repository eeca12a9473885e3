package flite.benchmarks.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/** The change from one run to another, for the programs and engines that both measured. */
public final class Comparison {
  private final Results before;
  private final Results after;
  private final ImmutableList<ProgramSet> sets;

  private Comparison(Results before, Results after) {
    this.before = before;
    this.after = after;
    this.sets = ProgramSet.split(shared(before.programs(), after.programs()), after.folders());
  }

  public static String markdown(Results before, Results after) throws ReportException {
    if (!before.board().equals(after.board())) {
      throw new ReportException(
          "cannot compare a run on %s with one on %s"
              .formatted(Results.target(before.board()), Results.target(after.board())));
    }
    if (before.measurements().stream().allMatch(m -> after.of(m.program(), m.engine()).isEmpty())) {
      throw new ReportException("the two runs have no program on the same engine");
    }
    return new Comparison(before, after).markdown();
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
    for (Quantity quantity : shared(before.quantities(), after.quantities())) {
      text.append('\n').append(table(quantity));
    }
    return text.toString();
  }

  private String table(Quantity quantity) {
    Table table = new Table(quantity.heading(), sets);
    for (String engine : shared(before.engines(), after.engines())) {
      // A tuned GHC's build is shown unless both runs have it under plain GHC.
      if (before.engines(quantity).contains(engine) || after.engines(quantity).contains(engine)) {
        addChange(table, quantity, engine);
      }
    }
    return table.markdown();
  }

  private void addChange(Table table, Quantity quantity, String engine) {
    table.addColumn("old " + engine, program -> before.of(program, engine).flatMap(quantity::show));
    table.addColumn("new " + engine, program -> after.of(program, engine).flatMap(quantity::show));
    table.addRatios(
        "new / old",
        program -> quantity.ratio(after.of(program, engine), before.of(program, engine)));
  }

  private static <T> ImmutableList<T> shared(List<T> some, List<T> others) {
    return some.stream().filter(others::contains).collect(toImmutableList());
  }

  private static ImmutableSet<String> names(Results results) {
    return ImmutableSet.<String>builder()
        .addAll(results.programs())
        .addAll(results.engines())
        .build();
  }
}
