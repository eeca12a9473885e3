package flite.supercombinator.optimiser;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import java.util.function.Predicate;

/** The nodes that tests of the optimiser look for, named after what they do at run time. */
final class Nodes {
  /** A let is all that suspends a value, or builds one that is not returned at once. */
  static final Predicate<Expr> ALLOCATION = node -> node instanceof Let || node instanceof LetRec;

  static final Predicate<Expr> CALL = Apply.class::isInstance;
  static final Predicate<Expr> UNKNOWN_CALL =
      node -> node instanceof Apply call && call.function() instanceof Var;
  static final Predicate<Expr> EVALUATION =
      node -> node instanceof Case match && match.scrutinee() instanceof Var;
  static final Predicate<Expr> INTEGER_CHECK =
      node ->
          node instanceof Case match
              && match.scrutinee() instanceof Var
              && match.expected() == Kind.INTEGER;
  static final Predicate<Expr> CHOICE =
      node -> node instanceof Case match && !match.alternatives().isEmpty();
  static final Predicate<Expr> JOIN_POINT = Join.class::isInstance;

  private Nodes() {}

  static Predicate<Expr> literal(long value) {
    return node -> node instanceof Literal literal && literal.value() == value;
  }

  static Predicate<Expr> mention(String definition) {
    return node -> node instanceof Global global && global.name().equals(definition);
  }

  static Predicate<Expr> construction(String constructor) {
    return node -> node instanceof Construct data && data.constructor().name().equals(constructor);
  }

  static Predicate<Expr> operation(Primitive primitive) {
    return node -> node instanceof Operation operation && operation.primitive() == primitive;
  }

  static Predicate<Expr> fault(String part) {
    return node -> node instanceof Fail fail && fail.message().contains(part);
  }
}
