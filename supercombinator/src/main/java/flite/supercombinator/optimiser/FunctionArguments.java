package flite.supercombinator.optimiser;

import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Definitions;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.supercombinator.Pipeline.Goal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Specialises a function on the functions and dictionaries that it is given, and on arguments that
 * are passed to its result. Both turn unknown calls into known ones.
 *
 * <pre>
 * map double xs   ==>   map#1 xs
 * loop n state    ==>   loop#1 n state,   where loop takes one parameter and returns a closure
 * </pre>
 */
public final class FunctionArguments implements Specialiser.Strategy {
  private static final int DEEPEST_METHOD = 2;

  private final Definitions definitions;
  private final ParameterUses uses;

  private FunctionArguments(Specialiser specialiser) {
    this.definitions = specialiser.definitions();
    this.uses = new ParameterUses(definitions);
  }

  public static Program specialise(Program program, Goal goal) {
    return Specialiser.run(program, goal, FunctionArguments::new);
  }

  @Override
  public Map<Integer, Expr> choose(Specialiser.Call call) {
    Definition callee = call.callee();
    Map<Integer, Expr> chosen = new HashMap<>();
    for (int i = 0; i < Math.min(callee.arity(), call.arguments().size()); i++) {
      Expr value = Objects.requireNonNullElse(call.valueOf(i), call.arguments().get(i));
      if ((definitions.isFunction(value)
              || definitions.isClosure(value)
              || holdsMethods(value, DEEPEST_METHOD))
          && uses.looksInside(callee, i)
          && !ParameterUses.accumulates(callee, i)) {
        chosen.put(i, value);
      }
    }
    return chosen;
  }

  /** Whether this is a constant record of functions, as a dictionary is. */
  private boolean holdsMethods(Expr value, int depth) {
    return depth > 0
        && value instanceof Global name
        && !definitions.isFunction(name)
        && definitions.definition(name).body() instanceof Construct data
        && !data.constructor().equals(Constructor.CONS)
        && data.fields().stream()
            .anyMatch(each -> definitions.isFunction(each) || holdsMethods(each, depth - 1));
  }

  @Override
  public int generations() {
    return 12;
  }

  @Override
  public boolean takesExtraArguments() {
    return true;
  }
}
