package flite.cbackend.bytecode;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Operand.Label;
import flite.core.Trees;
import java.util.List;
import java.util.Optional;

/** An instruction, with as many operands as its formats call for. */
record Insn(Op op, ImmutableList<Operand> operands) {
  static Insn of(Op op, Operand... operands) {
    return new Insn(op, ImmutableList.copyOf(operands));
  }

  /** Returns where it may jump or, if it only marks a place, which that is. */
  Optional<Label> label() {
    return Iterables.getLast(operands, null) instanceof Label label
        ? Optional.of(label)
        : Optional.empty();
  }

  /** Returns the same, but for a label at its end. */
  Insn jumping(Op other, Label label) {
    return new Insn(other, Trees.concat(operands.subList(0, operands.size() - 1), List.of(label)));
  }

  /** Takes a test, and returns the one that jumps when this does not. */
  Insn opposite(Label label) {
    return jumping(op.jumpingIf(op.control() == Control.UNLESS), label);
  }

  @Override
  public String toString() {
    return "%-16s %s"
        .formatted(op.mnemonic(), String.join(", ", Trees.map(operands, Operand::toString)))
        .strip();
  }
}
