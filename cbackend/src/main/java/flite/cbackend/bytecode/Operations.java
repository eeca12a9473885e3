package flite.cbackend.bytecode;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.Margins;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Signature;
import flite.core.Signature.Representation;
import flite.core.WordSize;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Compiles the primitives. Their operands have been evaluated and checked. */
final class Operations {
  private final Linker linker;
  private final Emitter out;

  Operations(Linker linker, Emitter out) {
    this.linker = linker;
    this.out = out;
  }

  /** Does the operation that a case scrutinises, and returns the slot that then has its value. */
  Slot scrutinise(Case match, Operation operation) {
    Signature signature = operation.signature();
    List<Operand> operands = out.operands(operation.operands());
    Set<Expr> after = linker.liveness().afterScrutinee(match);
    if (signature.callsMachine()) {
      return out.emitWaiting(opOf(operation.primitive()), operands, after);
    }
    if (signature.allocates()) {
      out.emitWaiting(
          signature.result() == Representation.CELLS ? Ops.ROOM_FOR_CELLS : Ops.ROOM_FOR_BYTES,
          operands.subList(0, 1),
          linker.liveness().of(match));
    }
    Slot target = out.free(after);
    give(operation, target);
    return target;
  }

  void give(Operation operation, Slot target) {
    if (operation.signature().isTest()) {
      Label done = out.label();
      choose(
          operation,
          truth -> {
            out.move(out.operand(Construct.of(Constructor.of(truth))), target);
            out.emit(Ops.GOTO, done);
          },
          true);
      out.place(done);
      return;
    }
    if (operation.signature().result() == Representation.REAL) {
      out.allocate(Margins.REAL_BOX);
    } else if (linker.flow().mayGiveWide(operation)) {
      out.allocate(Margins.INTEGER_BOX);
    }
    Operation cheaper = withoutDivision(operation);
    out.emit(opOf(cheaper.primitive()), out.operands(cheaper.operands()), target);
  }

  /** A soft core may have no divider, and no C compiler sees these constants. */
  private static Operation withoutDivision(Operation operation) {
    boolean divides = operation.primitive() == Primitive.DIV;
    if ((divides || operation.primitive() == Primitive.MOD)
        && operation.operands().get(1) instanceof Literal divisor
        && LongMath.isPowerOfTwo(divisor.value())
        && WordSize.BITS_32.fits(divisor.value())) {
      return Operation.of(
          divides ? Primitive.SHIFT_RIGHT : Primitive.AND,
          operation.operands().get(0),
          new Literal(divides ? Long.numberOfTrailingZeros(divisor.value()) : divisor.value() - 1));
    }
    return operation;
  }

  /** Writes a test, and then a branch for each truth. The first must not fall through. */
  void choose(Operation test, Consumer<Boolean> branch, boolean first) {
    Label second = out.label();
    jumpIf(test, !first, second);
    branch.accept(first);
    out.place(second);
    branch.accept(!first);
  }

  /** Two instructions do for all six comparisons. */
  private void jumpIf(Operation test, boolean truth, Label label) {
    List<Operand> operands = out.operands(test.operands());
    switch (test.primitive()) {
      case NOT_EQUAL -> jumpIf(new Operation(Primitive.EQUAL, test.operands()), !truth, label);
      case AT_LEAST -> jumpIf(Primitive.LESS, operands, !truth, label);
      case GREATER -> jumpIf(Primitive.LESS, Lists.reverse(operands), truth, label);
      case AT_MOST -> jumpIf(Primitive.LESS, Lists.reverse(operands), !truth, label);
      case EQUAL -> {
        boolean mayBeBoxes = test.operands().stream().allMatch(linker.flow()::mayBeWide);
        out.emit((mayBeBoxes ? opOf(Primitive.EQUAL) : Ops.SAME).jumpingIf(truth), operands, label);
      }
      default -> jumpIf(test.primitive(), operands, truth, label);
    }
  }

  void jumpIf(Primitive test, List<Operand> operands, boolean truth, Label label) {
    out.emit(opOf(test).jumpingIf(truth), operands, label);
  }

  /** Jumps according to whether an integer is the one that a pattern has. */
  void jumpIfEquals(Var integer, long value, boolean truth, Label label) {
    jumpIf(Operation.of(Primitive.EQUAL, new Literal(value), integer), truth, label);
  }

  private Op opOf(Primitive primitive) {
    return PrimitiveOps.of(primitive, linker);
  }
}
