package flite.haskell.solve;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Call;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.haskell.types.Compiled;
import flite.haskell.types.Type;
import java.util.List;

/** The pieces of which code that passes dictionaries is made. */
public final class Evidence {
  private Evidence() {}

  public static Bound global(String key) {
    return new Leaf(new Global(key));
  }

  /** Returns the function that picks a superclass's dictionary from one of this class. */
  public static Bound superclass(String typeClass, int index) {
    return global(superclassKey(typeClass, index));
  }

  public static String superclassKey(String typeClass, int index) {
    return typeClass + "@super" + index;
  }

  /** Returns a variable for each dictionary of a context. */
  public static ImmutableList<Var> variables(List<Type> context) {
    return Trees.map(context, unused -> new Var(Compiled.DICTIONARY));
  }

  /** Applies a function to any number of arguments, in one call with those that it has already. */
  public static Bound call(Bound function, List<? extends Bound> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    return function instanceof Call inner
        ? new Call(inner.function(), Trees.concat(inner.arguments(), arguments))
        : new Call(function, ImmutableList.copyOf(arguments));
  }

  /** Returns the function from some dictionaries to a body, or with none the body itself. */
  public static Bound taking(List<Var> dictionaries, Bound body) {
    if (dictionaries.isEmpty()) {
      return body;
    }
    Clause only =
        Clause.of(
            Trees.map(dictionaries, each -> new Pat.Named(each, new Pat.Any())), Locals.NONE, body);
    return new Bound.Function(ImmutableList.of(only), Fail.UNREACHABLE);
  }
}
