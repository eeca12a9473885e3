package flite.supercombinator.reroll;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Trees;
import java.util.List;

/**
 * Turns the choice of an arithmetic operator into a literal, so that code may differ in it and
 * still be alike, and afterwards turns it back.
 *
 * <pre>
 * a - b            ==>   operator 1 a b   ==>   a - b
 * operator n a b   ==>   if n == 0 then a + b else if n == 1 then a - b else a * b
 * </pre>
 */
final class Operators {
  /** These agree in what they evaluate and check, and none can fail. */
  private static final List<Primitive> ALIKE =
      List.of(Primitive.ADD, Primitive.SUBTRACT, Primitive.MULTIPLY);

  /** Bound nowhere, so no program can mention it. */
  private static final Var OPERATOR = new Var("operator");

  private Operators() {}

  static Expr hide(Expr expr) {
    Expr inside = Trees.mapChildren(expr, Operators::hide);
    if (inside instanceof Operation operation && ALIKE.contains(operation.primitive())) {
      Expr number = new Literal(ALIKE.indexOf(operation.primitive()));
      return new Apply(OPERATOR, Trees.concat(List.of(number), operation.operands()));
    }
    return inside;
  }

  static Expr restore(Expr expr) {
    Expr inside = Trees.mapChildren(expr, Operators::restore);
    if (!(inside instanceof Apply call && call.function().equals(OPERATOR))) {
      return inside;
    }
    Expr number = call.arguments().get(0);
    Primitive primitive = ALIKE.get(number instanceof Literal known ? (int) known.value() : 0);
    Operation operation = new Operation(primitive, call.arguments().subList(1, 3));
    return number instanceof Literal
        ? operation
        : operation.evaluatingOperands(Literal.class::isInstance, on -> choose(number, 0, on));
  }

  private static Expr choose(Expr number, int least, Operation like) {
    Expr candidate = new Operation(ALIKE.get(least), like.operands());
    return least == ALIKE.size() - 1
        ? candidate
        : Normaliser.test(
            Operation.of(Primitive.EQUAL, number, new Literal(least)),
            candidate,
            choose(number, least + 1, like));
  }
}
