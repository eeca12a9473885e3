package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Makes every argument an atom, so that each allocation is a let and each evaluation a case.
 *
 * <pre>f (g x) (y + 1)   ==>   let a = g x; b = (case y of y' -> y' + 1) in f a b</pre>
 *
 * From here on an operand is always evaluated, and of the right kind, before its operation. Expects
 * no lambdas. Every variable is renamed, so that no two definitions share one.
 */
public final class ArgumentNamer {
  private final Map<Var, Var> renamed = new HashMap<>();

  private ArgumentNamer() {}

  public static Program name(Program program) {
    List<Definition> named = new ArrayList<>();
    for (Definition each : program.definitions().values()) {
      ArgumentNamer namer = new ArgumentNamer();
      ImmutableList<Var> parameters = Trees.map(each.parameters(), namer::rename);
      named.add(new Definition(each.name(), parameters, namer.rewrite(each.body())));
    }
    return program.withDefinitions(named);
  }

  private Var rename(Var variable) {
    return renamed.computeIfAbsent(variable, Var::fresh);
  }

  private Expr rewrite(Expr expr) {
    List<Binding> lets = new ArrayList<>();
    Expr result = rewrite(expr, lets);
    return Trees.let(lets, result);
  }

  /** Adds to {@code lets} the bindings that must stand round the result. */
  private Expr rewrite(Expr expr, List<Binding> lets) {
    if (expr instanceof Var variable) {
      return rename(variable);
    }
    if (expr instanceof Construct || expr instanceof Jump) {
      return Trees.rebuild(expr, this::rename, argument -> atom(argument, lets));
    }
    if (expr instanceof Apply apply) {
      Expr function = rewrite(apply.function(), lets);
      return Apply.of(function, Trees.map(apply.arguments(), argument -> atom(argument, lets)));
    }
    if (expr instanceof Operation operation) {
      Iterator<Representation> next = operation.signature().operands().iterator();
      Operation inner =
          (Operation)
              Trees.mapChildren(
                  operation,
                  each -> next.next() == Representation.LAZY ? atom(each, lets) : rewrite(each));
      return inner.evaluatingOperands(Expr::isNumber, ArgumentNamer::inItsCase);
    }
    if (expr instanceof Let let) {
      if (Selector.of(let.value()).isPresent()) {
        renamed.put(let.variable(), let.variable().pinned());
      }
      Expr value = suspend(let.value(), lets);
      lets.add(new Binding(rename(let.variable()), value));
      return rewrite(let.body(), lets);
    }
    if (expr instanceof LetRec let) {
      List<Binding> group = new ArrayList<>();
      for (Binding each : let.bindings()) {
        Expr value = suspend(each.value(), group);
        group.add(new Binding(rename(each.variable()), value));
      }
      return new LetRec(ImmutableList.copyOf(group), rewrite(let.body()));
    }
    return Trees.rebuild(expr, this::rename, this::rewrite);
  }

  /** Gives an operation the case that it needs. The simplifier merges that with any other. */
  private static Expr inItsCase(Operation operation) {
    if (!operation.signature().needsCase()) {
      return operation;
    }
    Var value = new Var("t");
    if (operation.signature().result() != Representation.CELL) {
      return Case.strict(operation, value, Kind.ANY, value);
    }
    Expr cell = Construct.of(Constructor.CONS, value, Construct.of(Constructor.NIL));
    Alternative only =
        new Alternative(Constructor.CONS, ImmutableList.of(value, new Var("_")), cell);
    return new Case(
        operation, new Var("_"), Kind.CONSTRUCTOR, ImmutableList.of(only), Fail.UNREACHABLE);
  }

  /** A constructor is built at once, so its fields are bound beside it and not inside a thunk. */
  private Expr suspend(Expr value, List<Binding> lets) {
    return value instanceof Construct ? rewrite(value, lets) : rewrite(value);
  }

  private Expr atom(Expr argument, List<Binding> lets) {
    Expr value = suspend(argument, lets);
    if (value.isAtom()) {
      return value;
    }
    Var variable = new Var("t");
    lets.add(new Binding(variable, value));
    return variable;
  }
}
