package flite.supercombinator.optimiser;

import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.supercombinator.Pipeline.Goal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Specialises a function on a constructor that it would only take apart again, so that the fields
 * are passed in registers and nothing is allocated.
 *
 * <pre>go (a + 1, b) xs   ==>   go#1 (a + 1) b xs</pre>
 */
public final class ConstructorArguments implements Specialiser.Strategy {
  private ConstructorArguments() {}

  public static Program specialise(Program program, Goal goal) {
    return Specialiser.run(program, goal, unused -> new ConstructorArguments());
  }

  @Override
  public Map<Integer, Expr> choose(Specialiser.Call call) {
    Definition callee = call.callee();
    Map<Integer, Expr> chosen = new HashMap<>();
    for (int i = 0; i < callee.arity() && callee.arity() <= call.arguments().size(); i++) {
      if (call.valueOf(i) instanceof Construct value
          && !value.isAtom()
          && call.isOnlyUse(i)
          && onlyTakesApart(callee, i)) {
        chosen.put(i, value);
      } else if (call.arguments().get(i) instanceof Construct atom
          && ParameterUses.startsWith(callee, callee.parameters().get(i))) {
        chosen.put(i, atom);
      }
    }
    return chosen;
  }

  /** If the callee needed the whole value too, the copy might build it again and again. */
  private static boolean onlyTakesApart(Definition callee, int position) {
    List<Case> cases = ParameterUses.casesOn(callee, position);
    if (cases.isEmpty()) {
      return false;
    }
    Occurrences uses = new Occurrences(callee.body());
    List<Expr> passedOn = ParameterUses.passedToItself(callee, position);
    Var parameter = callee.parameters().get(position);
    int harmless = cases.size() + Collections.frequency(passedOn, parameter);
    int all = uses.count(parameter);
    for (Case each : cases) {
      harmless += Collections.frequency(passedOn, each.binder());
      all += uses.count(each.binder());
    }
    // A function that makes a new one for each round saves more than it can lose on the way out.
    return all == harmless || ParameterUses.accumulates(callee, position);
  }

  @Override
  public int generations() {
    return 2;
  }
}
