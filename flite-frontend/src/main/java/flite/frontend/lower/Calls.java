package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Bound.Operator;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.bound.Bound.Seq;
import flite.frontend.bound.DataConstructor;
import java.util.ArrayList;
import java.util.List;

/**
 * Lowers calls of constructors, primitives, {@code seq} and {@code error}. In the source they are
 * functions like any other; in Core they have all their arguments.
 *
 * <pre>(+) (f x)   ==>   let a = f x in \b -> a + b</pre>
 */
final class Calls {
  private final Linkage linkage;

  Calls(Linkage linkage) {
    this.linkage = linkage;
  }

  static boolean isBuiltIn(Bound function) {
    return function instanceof Maker
        || function instanceof Operator
        || function instanceof Seq
        || function instanceof Raise;
  }

  /** Applies a built-in function to any number of arguments. */
  Expr apply(Bound function, List<Expr> arguments) {
    if (function instanceof Raise raise) {
      return raise(raise, arguments);
    }
    int arity = arity(function);
    if (arguments.size() < arity) {
      return partial(function, arguments, arity);
    }
    Expr call = saturated(function, ImmutableList.copyOf(arguments.subList(0, arity)));
    return Apply.of(call, arguments.subList(arity, arguments.size()));
  }

  private static int arity(Bound function) {
    if (function instanceof Maker maker) {
      return maker.constructor().arity();
    }
    return function instanceof Operator operator ? operator.primitive().arity() : 2;
  }

  /** The given arguments are named outside the lambda, so that all its calls share their work. */
  private Expr partial(Bound function, List<Expr> given, int arity) {
    List<Expr> atoms = new ArrayList<>();
    for (Expr argument : given) {
      atoms.add(argument.isAtom() ? argument : new Var("given"));
    }
    List<Var> missing = new ArrayList<>();
    while (given.size() + missing.size() < arity) {
      missing.add(new Var("arg"));
    }
    ImmutableList<Expr> all = ImmutableList.<Expr>builder().addAll(atoms).addAll(missing).build();
    Expr result = new Lambda(ImmutableList.copyOf(missing), saturated(function, all));
    for (int i = given.size() - 1; i >= 0; i--) {
      if (!given.get(i).isAtom()) {
        result = new Let((Var) atoms.get(i), given.get(i), result);
      }
    }
    return result;
  }

  private Expr saturated(Bound function, ImmutableList<Expr> arguments) {
    if (function instanceof Maker maker) {
      return construct(maker.constructor(), arguments);
    }
    return function instanceof Operator operator
        ? new Operation(operator.primitive(), arguments)
        : Idioms.seq(arguments.get(0), arguments.get(1));
  }

  private Expr construct(DataConstructor constructor, ImmutableList<Expr> arguments) {
    if (constructor.isTransparent()) {
      return arguments.get(0);
    }
    List<Expr> fields = new ArrayList<>(arguments);
    for (int i = 0; i < fields.size(); i++) {
      if (constructor.isStrict(i)) {
        fields.set(i, new Var("field"));
      }
    }
    Expr result = new Construct(linkage.constructor(constructor), ImmutableList.copyOf(fields));
    for (int i = fields.size() - 1; i >= 0; i--) {
      if (constructor.isStrict(i)) {
        result = Case.strict(arguments.get(i), (Var) fields.get(i), Kind.ANY, result);
      }
    }
    return result;
  }

  /** A message that is a plain line of text needs none of the prelude's code. */
  private Expr raise(Raise raise, List<Expr> arguments) {
    if (!arguments.isEmpty() && arguments.get(0) instanceof Table table && isPlainLine(table)) {
      StringBuilder message = new StringBuilder(raise.place());
      for (int i = 0; i < table.values().length(); i++) {
        message.appendCodePoint((int) table.values().get(i));
      }
      return linkage.error(raise, table, new Fail(message.toString()));
    }
    return Apply.of(linkage.error(raise), arguments);
  }

  private static boolean isPlainLine(Table table) {
    for (int i = 0; i < table.values().length(); i++) {
      long value = table.values().get(i);
      if (value < ' ' || value >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return true;
  }
}
