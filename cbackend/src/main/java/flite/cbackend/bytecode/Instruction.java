package flite.cbackend.bytecode;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Operand.Label;
import flite.core.Trees;
import java.util.List;
import java.util.Optional;

/** An instruction, with as many operands as its formats call for. */
record Instruction(Op op, ImmutableList<Operand> operands) {
  static Instruction of(Op op, Operand... operands) {
    return new Instruction(op, ImmutableList.copyOf(operands));
  }

  /** Returns where it may jump or, if it only marks a place, which that is. */
  Optional<Label> label() {
    return Iterables.getLast(operands, null) instanceof Label label
        ? Optional.of(label)
        : Optional.empty();
  }

  /** Returns the same, but for a label at its end. */
  Instruction jumping(Op other, Label label) {
    return new Instruction(
        other, Trees.concat(operands.subList(0, operands.size() - 1), List.of(label)));
  }

  /** Takes a test, and returns the one that jumps when this does not. */
  Instruction opposite(Label label) {
    return jumping(op.jumpingIf(op.control() == Control.UNLESS), label);
  }

  @Override
  public String toString() {
    return "%-16s %s"
        .formatted(op.mnemonic(), String.join(", ", Trees.map(operands, Operand::toString)))
        .strip();
  }
}
