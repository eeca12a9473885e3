package flite.supercombinator.optimiser;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Kind;
import flite.core.Primitive;
import flite.core.WordSize;
import java.util.List;

/** Does at compile time the operations whose operands are known. */
final class Folding {
  private Folding() {}

  /** Returns an atom or a fault, or else the operation itself. */
  static Expr fold(Operation operation, WordSize size, Knowledge knowledge) {
    Primitive primitive = operation.primitive();
    if (primitive == Primitive.TAG_OF) {
      return tag(operation, knowledge);
    }
    List<Expr> operands = operation.operands();
    if (!primitive.isPure() || !operands.stream().allMatch(Literal.class::isInstance)) {
      return operation;
    }
    long a = operands.isEmpty() ? 0 : ((Literal) operands.get(0)).value();
    long b = operands.size() < 2 ? 0 : ((Literal) operands.get(1)).value();
    if (!primitive.guard().admits(b)) {
      return new Fail(primitive.guard().fault());
    }
    long result = primitive.compute(size, a, b);
    if (size == WordSize.EITHER && result != primitive.compute(WordSize.BITS_32, a, b)) {
      return operation;
    }
    return primitive.sort() == Primitive.Sort.TEST
        ? Construct.of(Constructor.of(result != 0))
        : new Literal(result);
  }

  private static Expr tag(Operation operation, Knowledge knowledge) {
    Expr operand = operation.operands().get(0);
    if (knowledge.kindOf(operand) == Kind.INTEGER) {
      return new Literal(Primitive.INTEGER_TAG);
    }
    Expr value = knowledge.valueOf(operand);
    if (value instanceof Construct construct) {
      return new Literal(construct.constructor().number());
    }
    return value == null ? operation : new Literal(Primitive.FUNCTION_TAG);
  }
}
