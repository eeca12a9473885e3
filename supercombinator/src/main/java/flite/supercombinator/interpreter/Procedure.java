package flite.supercombinator.interpreter;

import flite.core.Expr.Form;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function or a thunk. It runs in a frame of its own, with the arguments in the first
 * slots. As an expression, it stands for a new closure.
 */
final class Procedure extends Instruction {
  final int arity;
  final int frameSize;

  /** The slots of its free variables in the frame where the closure is made. */
  final int[] outerSlots;

  /** The slots of the same variables in its own frame. */
  final int[] innerSlots;

  final Instruction body;

  Procedure(int arity, int frameSize, int[] outerSlots, int[] innerSlots, Instruction body) {
    super(Form.BLOCK);
    this.arity = arity;
    this.frameSize = frameSize;
    this.outerSlots = outerSlots;
    this.innerSlots = innerSlots;
    this.body = body;
  }

  @Override
  void parts(Consumer<@Nullable Object> visit) {
    visit.accept(body);
  }
}
