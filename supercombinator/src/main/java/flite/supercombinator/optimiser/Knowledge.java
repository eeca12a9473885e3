package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Real;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Signature.Representation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the simplifier knows about the variables of the code that it has produced so far. */
final class Knowledge {
  private final Unfoldings unfoldings;
  private final Predicate<Global> mayTakeIn;

  /** The constructor or closure that a variable is bound to. */
  private final Map<Var, Expr> values = new HashMap<>();

  /** The variables that are evaluated, and the kind that each is known to have. */
  private final Map<Var, Kind> evaluated = new HashMap<>();

  /** Within a branch, a better atom for a variable: the value that it was found to have. */
  private final Map<Expr, Expr> aliases = new HashMap<>();

  /** Within a branch, the variable that holds a constructor which has just been matched. */
  private final Map<Expr, Var> matched = new HashMap<>();

  Knowledge(Unfoldings unfoldings, Predicate<Global> mayTakeIn) {
    this.mayTakeIn = mayTakeIn;
    this.unfoldings = unfoldings;
  }

  /** Returns the best atom that means the same. */
  Expr resolve(Expr atom) {
    Expr better = atom instanceof Var || atom instanceof Global ? aliases.get(atom) : null;
    Unfoldings.Unfolding constant = better == null ? unfoldings.ofConstant(atom) : null;
    if (constant != null && constant.uses().body().isAtom()) {
      better = constant.uses().body();
    }
    return better == null ? atom : resolve(better);
  }

  /** Returns the literal, constructor, function or closure that a resolved atom is, if known. */
  @Nullable Expr valueOf(Expr atom) {
    if (atom instanceof Var variable) {
      return values.get(variable);
    }
    if (atom instanceof Global name && !unfoldings.isFunction(name)) {
      Expr body = unfoldings.definition(name).body();
      return unfoldings.isAllocation(body) && mayTakeIn.test(name) ? body : null;
    }
    return atom;
  }

  /** Returns the kind of a resolved atom that is evaluated, and null for one that may not be. */
  @Nullable Kind kindOf(Expr atom) {
    if (atom instanceof Var variable) {
      return evaluated.get(variable);
    }
    if (atom instanceof Global) {
      return unfoldings.isFunction(atom) ? Kind.ANY : null;
    }
    return atom instanceof Literal
        ? Kind.INTEGER
        : atom instanceof Real ? Kind.REAL : Kind.CONSTRUCTOR;
  }

  /** Returns what a primitive would see as the tag of a resolved atom, if that is known. */
  OptionalInt tagOf(Expr atom) {
    if (kindOf(atom) == Kind.INTEGER) {
      return OptionalInt.of(Representation.INTEGER_TAG);
    }
    Expr value = valueOf(atom);
    if (value instanceof Construct construct) {
      return OptionalInt.of(construct.constructor().number());
    }
    return value == null ? OptionalInt.empty() : OptionalInt.of(Representation.FUNCTION_TAG);
  }

  /** Returns a variable that already holds this constructor, or else the constructor. */
  Expr reuse(Construct construct) {
    Var holder = matched.get(construct);
    return holder == null ? construct : resolve(holder);
  }

  void learnValue(Var variable, Expr allocation) {
    values.put(variable, allocation);
    learnEvaluated(variable, allocation instanceof Construct ? Kind.CONSTRUCTOR : Kind.ANY);
  }

  void learnEvaluated(Var variable, Kind kind) {
    evaluated.put(variable, kind);
  }

  /** Simplifies code in which {@code variable} is better known as {@code atom}. */
  <T> T assumingAlias(Expr variable, Expr atom, Supplier<T> code) {
    aliases.put(variable, atom);
    T result = code.get();
    aliases.remove(variable);
    return result;
  }

  /** Simplifies the branch in which a case's binder has matched a pattern. */
  Expr assumingMatch(Var binder, Pattern pattern, List<Var> fields, Supplier<Expr> branch) {
    if (pattern instanceof Pattern.Equals integer) {
      return assumingAlias(binder, new Literal(integer.value()), branch);
    }
    Construct construct = new Construct((Constructor) pattern, ImmutableList.copyOf(fields));
    if (construct.isAtom()) {
      return assumingAlias(binder, construct, branch);
    }
    values.put(binder, construct);
    matched.put(construct, binder);
    Expr result = branch.get();
    values.remove(binder);
    matched.remove(construct);
    return result;
  }
}
