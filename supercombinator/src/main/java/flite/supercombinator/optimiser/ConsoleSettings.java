package flite.supercombinator.optimiser;

import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Trees;
import java.util.HashSet;
import java.util.Set;

/**
 * Folds the settings of a standard stream that the program never changes. Haskell's library looks
 * at them for each character, and with them goes all its code for closed handles, encodings and
 * newlines.
 *
 * <pre>primSettings 1   ==>   0,   if no primSetSettings can be given a 1</pre>
 */
public final class ConsoleSettings {
  private final Set<Expr> changed = new HashSet<>();
  private final Set<Definition> readers = new HashSet<>();

  private ConsoleSettings() {}

  public static Program fold(Program program) {
    if (!program.isTyped()) {
      return program;
    }
    ConsoleSettings pass = new ConsoleSettings();
    program.definitions().values().forEach(pass::survey);
    return program.mapBodies(
        each -> pass.readers.contains(each) ? pass.rewrite(each.body()) : each.body());
  }

  private void survey(Definition definition) {
    for (Operation each : Trees.all(definition.body(), Operation.class)) {
      if (each.primitive() == Primitive.SET_SETTINGS) {
        changed.add(each.operands().get(0));
      } else if (each.primitive() == Primitive.SETTINGS) {
        readers.add(definition);
      }
    }
  }

  private Expr rewrite(Expr expr) {
    return expr instanceof Operation read
            && read.primitive() == Primitive.SETTINGS
            && changed.stream().allMatch(each -> areApart(each, read.operands().get(0)))
        ? new Literal(0)
        : Trees.mapChildren(expr, this::rewrite);
  }

  private static boolean areApart(Expr one, Expr other) {
    return one instanceof Literal first
        && other instanceof Literal second
        && first.value() != second.value();
  }
}
