package flite.supercombinator.reroll;

import flite.core.Definition;
import flite.core.Expr.Table;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.lift.LambdaLifter;

/** Merges functions, and then rerolls expressions. A program of ordinary size stays as it is. */
public final class Rerolling {
  private Rerolling() {}

  public static Program reroll(Program program, Thresholds thresholds) {
    if (weight(program) < Math.min(thresholds.functions(), thresholds.code())) {
      return program;
    }
    // A local function would be passed to each piece as a closure, whose strictness is unknown.
    Program lifted = LambdaLifter.liftNamed(program);
    // Merging leaves calls that differ only in a number, and a table of those can be rerolled.
    Program merged = Merger.merge(lifted, thresholds).orElse(null);
    return merged == null
        ? Reroller.reroll(lifted, thresholds).orElse(program)
        : Reroller.reroll(merged, thresholds).orElse(merged);
  }

  /** Counts nodes, and the elements of tables. */
  private static long weight(Program program) {
    long[] weight = {0};
    for (Definition each : program.definitions().values()) {
      weight[0] += Merger.OVERHEAD;
      Trees.forEach(
          each.body(),
          node -> weight[0] += node instanceof Table table ? table.values().length() : 1);
    }
    return weight[0];
  }
}
