package flite.supercombinator.optimiser;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Primitive;
import flite.core.Signature;
import flite.core.Signature.Representation;
import flite.core.WordSize;
import java.util.OptionalInt;
import java.util.function.Function;

/** Does at compile time the operations whose operands are known. */
final class Folding {
  private Folding() {}

  /**
   * Returns an atom or a fault, or else the operation itself.
   *
   * @param tags gives the tag of an operand, if that is known
   */
  static Expr fold(Operation operation, WordSize size, Function<Expr, OptionalInt> tags) {
    Signature signature = operation.signature();
    if (!signature.isPure()) {
      return operation;
    }
    long[] operands = new long[operation.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      Expr operand = operation.operands().get(i);
      if (signature.operands().get(i) == Representation.TAG) {
        OptionalInt tag = tags.apply(operand);
        operand = tag.isPresent() ? new Literal(tag.getAsInt()) : operation;
      }
      if (!(operand instanceof Literal literal)) {
        return operation;
      }
      operands[i] = literal.value();
    }
    if (!signature.guard().admits(operands)) {
      return new Fail(signature.guard().fault());
    }
    Primitive primitive = operation.primitive();
    long result = primitive.compute(size, operands);
    if (size == WordSize.EITHER && result != primitive.compute(WordSize.BITS_32, operands)) {
      return operation;
    }
    return signature.isTest() ? Construct.of(Constructor.of(result != 0)) : new Literal(result);
  }
}
