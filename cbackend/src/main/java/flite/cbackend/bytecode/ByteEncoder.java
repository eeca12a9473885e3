package flite.cbackend.bytecode;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import flite.cbackend.bytecode.Opcodes.Opcode;
import flite.cbackend.bytecode.Opcodes.Use;
import flite.cbackend.bytecode.Operand.Constant;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Mask;
import flite.cbackend.bytecode.Operand.Numbered;
import flite.cbackend.bytecode.Operand.Slot;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns instructions into bytes: an opcode, the rest of the head, and the other operands. */
final class ByteEncoder {
  static final int LONGEST_JUMP = 255;
  private static final int SLOTS_IN_MASK_BYTE = 7;

  private final Residents residents;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Opcodes opcodes;

  /** Takes the names of the numbers in order, and all the program's instructions. */
  ByteEncoder(List<String> names, Residents residents, Iterable<Insn> program) {
    this.residents = residents;
    names.forEach(name -> numbers.put(name, numbers.size()));
    // Only the layout shows which jumps are too long, and then these two are needed.
    Multiset<Use> uses =
        LinkedHashMultiset.create(List.of(new Use(Ops.GOTO, 0), new Use(Ops.FAR, 0)));
    for (Insn each : program) {
      if (!each.op().equals(Ops.PLACE)) {
        uses.add(useOf(each));
      }
    }
    this.opcodes = new Opcodes(uses);
  }

  Opcodes opcodes() {
    return opcodes;
  }

  private Use useOf(Insn instruction) {
    int head = 0;
    for (Operand each : instruction.operands().subList(0, instruction.op().operandsInHead())) {
      head = (head << 8) + valueOf(each);
    }
    return new Use(instruction.op(), head);
  }

  private int valueOf(Operand operand) {
    if (operand instanceof Slot slot) {
      return slot.index();
    } else if (operand instanceof Constant constant) {
      return residents.slotOf(constant);
    } else if (operand instanceof Numbered numbered) {
      return requireNonNull(numbers.get(numbered.name()));
    }
    return ((Immediate) operand).value();
  }

  /** Takes the distance from its end to its label, if it has one. */
  List<Integer> encode(Insn instruction, int distance) {
    List<Integer> bytes = new ArrayList<>();
    if (instruction.op().equals(Ops.PLACE)) {
      return bytes;
    }
    Use use = useOf(instruction);
    Opcode opcode = opcodes.of(use);
    bytes.add(opcodes.numberOf(opcode));
    add(use.head() - opcode.head(), opcode.bytes(), bytes);
    for (Operand each : Iterables.skip(instruction.operands(), use.op().operandsInHead())) {
      if (each instanceof Label) {
        add(distance, use.op().equals(Ops.FAR) ? 3 : 1, bytes);
      } else if (each instanceof Mask mask) {
        bytes.addAll(encode(mask));
      } else {
        add(valueOf(each), 1, bytes);
      }
    }
    return bytes;
  }

  private static List<Integer> encode(Mask mask) {
    int count =
        Math.max(1, IntMath.divide(mask.slots().length(), SLOTS_IN_MASK_BYTE, RoundingMode.UP));
    int[] bytes = new int[count];
    Arrays.fill(bytes, 0, count - 1, 1 << SLOTS_IN_MASK_BYTE);
    mask.slots().stream()
        .forEach(it -> bytes[it / SLOTS_IN_MASK_BYTE] |= 1 << (it % SLOTS_IN_MASK_BYTE));
    return Ints.asList(bytes);
  }

  /** The highest byte comes first. */
  private static void add(int value, int count, List<Integer> bytes) {
    checkArgument(value >> (8 * count) == 0, "%s does not fit in %s bytes", value, count);
    IntStream.range(0, count).forEach(i -> bytes.add((value >> (8 * (count - 1 - i))) & 255));
  }
}
