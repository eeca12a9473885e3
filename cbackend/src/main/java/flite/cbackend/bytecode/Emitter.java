package flite.cbackend.bytecode;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Op.Format;
import flite.cbackend.bytecode.Operand.Constant;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Mask;
import flite.cbackend.bytecode.Operand.Shared;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.Liveness;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Collects the instructions of one routine, and knows where its variables are.
 *
 * <p>A variable never moves. It takes the lowest slot that no live one has, which keeps masks short
 * and lets a few opcodes stand for most instructions. Several may share one, and one that names a
 * constant needs none.
 */
final class Emitter {
  private final Linker linker;
  private final Global owner;
  private final List<Insn> code = new ArrayList<>();
  private final Map<Var, Operand> places = new HashMap<>();

  /** For each label that is jumped to, the most that has been allocated on the way. */
  private final Map<Label, Integer> arrivals = new HashMap<>();

  private int labels;
  private int slots;
  private int allocated;

  /** Takes the variables that are in the first slots. */
  Emitter(Linker linker, Global owner, List<Var> given) {
    this.linker = linker;
    this.owner = owner;
    given.forEach(each -> bind(each, slot(places.size())));
    takeOver();
  }

  private void takeOver() {
    if (linker.profile().isTaken()) {
      emit(Ops.PROFILE, new Immediate(linker.profile().rowOf(owner)));
    }
  }

  void bind(Var variable, Operand place) {
    places.put(variable, place);
  }

  /** Takes an atom, or a table that is static data. */
  Operand operand(Expr atom) {
    if (atom instanceof Var variable) {
      return requireNonNull(places.get(variable), variable.name());
    }
    if (atom instanceof Global name && linker.constants().shared().contains(name)) {
      return new Shared(linker.sharedConstant(name), name.name());
    }
    return new Constant(linker.image().word(atom), Listing.show(atom));
  }

  ImmutableList<Operand> operands(List<? extends Expr> atoms) {
    return Trees.map(atoms, this::operand);
  }

  Slot slot(int index) {
    slots = Math.max(slots, index + 1);
    return new Slot(index);
  }

  /** Returns the slots of those variables that have been bound. */
  BitSet occupied(Set<Expr> live) {
    BitSet taken = new BitSet();
    for (Expr each : live) {
      if (each instanceof Var variable && places.get(variable) instanceof Slot slot) {
        taken.set(slot.index());
      }
    }
    return taken;
  }

  Slot free(Set<Expr> live) {
    return take(occupied(live));
  }

  /** Returns the lowest slot that is not among those taken, and adds it to them. */
  Slot take(BitSet taken) {
    int index = taken.nextClearBit(0);
    taken.set(index);
    return slot(index);
  }

  /** Returns the mask of a frame whose result goes to the given slot. */
  Mask mask(Set<Expr> live, Slot result) {
    BitSet waiting = occupied(live);
    waiting.clear(result.index());
    linker.margins().pushes(waiting.cardinality() + 2);
    return new Mask(waiting, Liveness.globals(live));
  }

  /** Writes an instruction that ends in a frame, and returns the slot of its result. */
  Slot emitWaiting(Op op, List<Operand> operands, Set<Expr> live) {
    Slot result = free(live);
    emit(op, operands, result, mask(live, result));
    return result;
  }

  void emit(Op op, Operand... operands) {
    emit(op, List.of(), operands);
  }

  void emit(Op op, List<? extends Operand> first, Operand... others) {
    Insn instruction = new Insn(op, Trees.concat(first, List.of(others)));
    instruction.label().ifPresent(label -> arrivals.merge(label, allocated, Math::max));
    allocated = op.control() == Control.AWAY ? 0 : allocated;
    code.add(instruction);
    if (op.formats().contains(Format.MASK)) {
      takeOver();
    }
  }

  void move(Operand source, Slot target) {
    if (!source.equals(target)) {
      emit(Ops.MOVE, source, target);
    }
  }

  /** Moves as if all at once. It may use any other slot that is not among those to keep. */
  void moveAll(List<Operand> sources, List<Slot> targets, BitSet keep) {
    Map<Slot, Operand> pending = new LinkedHashMap<>();
    BitSet taken = (BitSet) keep.clone();
    for (int i = 0; i < targets.size(); i++) {
      pending.put(targets.get(i), sources.get(i));
      taken.set(targets.get(i).index());
    }
    pending.entrySet().removeIf(each -> each.getKey().equals(each.getValue()));
    while (!pending.isEmpty()) {
      Optional<Slot> unread =
          pending.keySet().stream().filter(each -> !pending.containsValue(each)).findFirst();
      Slot target = unread.orElseGet(() -> pending.keySet().iterator().next());
      if (unread.isEmpty()) {
        // Only rings are left, so every source is among the targets.
        Slot spare = slot(taken.nextClearBit(0));
        move(target, spare);
        pending.replaceAll((unused, source) -> source.equals(target) ? spare : source);
      }
      move(requireNonNull(pending.remove(target)), target);
    }
  }

  /** Counts words that the next instruction takes from the heap. */
  void allocate(int words) {
    allocated += words;
    linker.margins().allocates(allocated);
  }

  /** Returns the most words that have been allocated since the heap was last checked. */
  int allocated() {
    return allocated;
  }

  Label label() {
    return new Label(++labels);
  }

  boolean isReached(Label label) {
    return arrivals.containsKey(label);
  }

  /** Puts a label here. A jump to the next instruction goes, and so does a jump over a jump. */
  void place(Label label) {
    if (!isReached(label)) {
      return;
    }
    int last = code.size() - 1;
    while (code.get(last).op().equals(Ops.PLACE)) {
      last--;
    }
    Insn jump = code.get(last);
    if (jump.equals(Insn.of(Ops.GOTO, label))) {
      code.remove(last);
    } else if (jump.op().equals(Ops.GOTO) && last > 0 && isTestFor(code.get(last - 1), label)) {
      code.remove(last);
      code.set(last - 1, code.get(last - 1).opposite(jump.label().orElseThrow()));
    }
    allocated = Math.max(allocated, requireNonNull(arrivals.get(label)));
    code.add(Insn.of(Ops.PLACE, label));
  }

  private static boolean isTestFor(Insn instruction, Label label) {
    return instruction.op().isTest() && instruction.label().equals(Optional.of(label));
  }

  Routine finish() {
    return new Routine(owner, slots, ImmutableList.copyOf(code));
  }
}
