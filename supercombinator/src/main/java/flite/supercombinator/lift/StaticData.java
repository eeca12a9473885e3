package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes data that depends on no variable a top-level constant, which the machines lay out once.
 *
 * <pre>f x = g x (Just 1)   ==>   f x = g x f#1;  f#1 = Just 1</pre>
 *
 * Only what needs no evaluation moves, so nothing is kept alive that could grow.
 */
public final class StaticData {
  private final Constants constants;
  private final NewDefinitions definitions;
  private final Map<Expr, Global> hoisted = new HashMap<>();
  private final Map<Var, Expr> replaced = new HashMap<>();

  private StaticData(Program program) {
    this.constants = new Constants(program);
    this.definitions = new NewDefinitions(program);
  }

  public static Program hoist(Program program) {
    StaticData pass = new StaticData(program);
    for (Definition each : program.definitions().values()) {
      String owner = each.name().name();
      boolean isItselfData = each.arity() == 0 && !(each.body() instanceof Let);
      Expr body = isItselfData ? pass.inside(each.body(), owner) : pass.rewrite(each.body(), owner);
      pass.definitions.put(each.withBody(body));
    }
    return CallGraph.prune(pass.definitions.program());
  }

  private Expr rewrite(Expr expr, String owner) {
    if (expr instanceof Var variable) {
      return replaced.getOrDefault(variable, variable);
    }
    if (expr instanceof Let let) {
      Expr value = rewrite(let.value(), owner);
      if (value instanceof Global) {
        replaced.put(let.variable(), value);
        return rewrite(let.body(), owner);
      }
      return new Let(let.variable(), value, rewrite(let.body(), owner));
    }
    Expr rewritten = inside(expr, owner);
    if (rewritten.isAtom()
        || !constants.isData(rewritten)
        || Trees.globals(rewritten).stream().anyMatch(constants::leadsToShared)) {
      return rewritten;
    }
    return hoisted.computeIfAbsent(rewritten, data -> define(data, owner));
  }

  private Expr inside(Expr expr, String owner) {
    return Trees.mapChildren(expr, child -> rewrite(child, owner));
  }

  private Global define(Expr data, String owner) {
    Global name = definitions.name(owner);
    definitions.put(new Definition(name, ImmutableList.of(), data));
    return name;
  }
}
