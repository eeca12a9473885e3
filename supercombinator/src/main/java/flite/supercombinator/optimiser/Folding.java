package flite.supercombinator.optimiser;

import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Signature;
import flite.core.Signature.Representation;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Does at compile time the operations whose operands are known. */
final class Folding {
  private Folding() {}

  /**
   * Returns an atom or a fault, or else the operation itself.
   *
   * @param tags gives the tag of an operand, if that is known
   */
  static Expr fold(Operation operation, Program program, Function<Expr, OptionalInt> tags) {
    Signature signature = operation.signature();
    if (!operation.primitive().isFoldable()) {
      return operation;
    }
    Expr same = program.isTyped() ? identity(operation) : null;
    if (same != null) {
      return same;
    }
    long[] operands = new long[operation.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      Expr operand = operation.operands().get(i);
      if (signature.operands().get(i) == Representation.TAG) {
        OptionalInt tag = tags.apply(operand);
        operand = tag.isPresent() ? new Literal(tag.getAsInt()) : operation;
      }
      if (!operand.isNumber()) {
        return operation;
      }
      operands[i] =
          operand instanceof Real real
              ? Double.doubleToRawLongBits(real.value())
              : ((Literal) operand).value();
    }
    if (!signature.guard().admits(operands)) {
      return new Fail(signature.guard().fault());
    }
    Primitive primitive = operation.primitive();
    long result = program.arithmetic().compute(primitive, operands);
    if (result != program.narrowest().compute(primitive, operands)) {
      return operation;
    }
    if (signature.result() == Representation.REAL) {
      return Double.isFinite(Double.longBitsToDouble(result))
          ? new Real(Double.longBitsToDouble(result))
          : operation;
    }
    return signature.isTest() ? Construct.of(Constructor.of(result != 0)) : new Literal(result);
  }

  /** Generic code is full of these once it is inlined: adding to an empty sum, indexing from 0. */
  private static @Nullable Expr identity(Operation operation) {
    List<Expr> operands = operation.operands();
    return switch (operation.primitive()) {
      case ADD, OR, XOR -> besides(operands, 0);
      case MULTIPLY -> besides(operands, 1);
      case SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT ->
          operands.get(1).equals(new Literal(0)) ? operands.get(0) : null;
      case EQUAL, AT_MOST, AT_LEAST -> ifSame(operands, Constructor.TRUE);
      case NOT_EQUAL, LESS, GREATER -> ifSame(operands, Constructor.FALSE);
      default -> null;
    };
  }

  private static @Nullable Expr besides(List<Expr> operands, long unit) {
    int position = operands.indexOf(new Literal(unit));
    return position < 0 ? null : operands.get(1 - position);
  }

  private static @Nullable Expr ifSame(List<Expr> operands, Constructor outcome) {
    return operands.get(0).equals(operands.get(1)) ? Construct.of(outcome) : null;
  }
}
