package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.lift.Renamer;
import java.util.List;

/**
 * Makes a recursive function of a closure that holds itself, as {@code forever} builds. Its calls
 * of itself can then become known ones.
 *
 * <pre>letrec loop = andThen a loop   ==>   let loop = f a;   f a s = andThen a (f a) s</pre>
 *
 * A closure has done no work, so none is repeated. Expects supercombinator form.
 */
final class Knots {
  private final Program program;
  private final NewDefinitions definitions;

  private Knots(Program program) {
    this.program = program;
    this.definitions = new NewDefinitions(program);
  }

  static Program untie(Program program) {
    Knots pass = new Knots(program);
    for (Definition each : program.definitions().values()) {
      if (Trees.all(each.body(), LetRec.class).stream().anyMatch(pass::isKnot)) {
        pass.definitions.put(each.withBody(pass.rewrite(each.body(), each.name())));
      }
    }
    return pass.definitions.program();
  }

  private boolean isKnot(LetRec let) {
    return let.bindings().size() == 1 && program.isClosure(let.bindings().get(0).value());
  }

  private Expr rewrite(Expr expr, Global owner) {
    if (expr instanceof LetRec let && isKnot(let)) {
      Binding knot = let.bindings().get(0);
      return new Let(knot.variable(), untie(knot, owner), rewrite(let.body(), owner));
    }
    return Trees.mapChildren(expr, child -> rewrite(child, owner));
  }

  private Expr untie(Binding knot, Global owner) {
    Apply closure = (Apply) knot.value();
    Global name = definitions.name(owner.name() + "." + knot.variable().name());
    List<Var> captured =
        Trees.freeVariables(closure).stream()
            .filter(each -> !each.equals(knot.variable()))
            .toList();
    List<Var> all = program.calleeOf(closure).parameters();
    List<Var> lacked = Trees.map(all.subList(closure.arguments().size(), all.size()), Var::fresh);
    Expr self = Apply.of(name, captured);
    Expr call = Apply.of(closure.function(), Trees.concat(closure.arguments(), lacked));
    Renamer renamer = new Renamer();
    ImmutableList<Var> parameters = Trees.map(Trees.concat(captured, lacked), renamer::bind);
    definitions.put(
        new Definition(name, parameters, renamer.copy(new Let(knot.variable(), self, call))));
    return self;
  }
}
