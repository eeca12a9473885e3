package flite.cbackend.bytecode;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.primitives.Ints;
import flite.cbackend.bytecode.Operand.Constant;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Shared;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.writer.CWriter;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives instructions their constants. The most used ones are <em>resident</em>, in slots that
 * follow those of the variables. Any other is first loaded into a spare slot.
 */
final class Residents {
  /** Each takes a word of RAM. */
  private static final int MOST = 128;

  private static final int SLOTS_IN_A_BYTE = 256;

  private final Map<Constant, Integer> residents = new LinkedHashMap<>();
  private final Map<Constant, Immediate> literals = new LinkedHashMap<>();
  private int firstResident;

  /** Takes how many slots the rest of the machine uses for arguments. */
  Residents(Collection<Routine> routines, int arguments) {
    Multiset<Constant> uses = LinkedHashMultiset.create();
    int mostSlots = arguments;
    for (Routine routine : routines) {
      for (Insn each : routine.code()) {
        Iterables.addAll(uses, Iterables.filter(each.operands(), Constant.class));
        long loads = each.operands().stream().filter(Residents::mayNeedLoad).count();
        mostSlots = Math.max(mostSlots, routine.slots() + (int) loads);
      }
    }
    Multisets.copyHighestCountFirst(uses).elementSet().stream()
        .limit(Ints.constrainToRange(SLOTS_IN_A_BYTE - mostSlots, 0, MOST))
        .forEach(each -> residents.put(each, residents.size()));
    firstResident = arguments;
  }

  private static boolean mayNeedLoad(Operand operand) {
    return operand instanceof Constant || operand instanceof Shared;
  }

  private boolean needsLoad(Operand operand) {
    return mayNeedLoad(operand) && !(operand instanceof Constant it && residents.containsKey(it));
  }

  /** Returns a routine's code with the loads that it needs. */
  List<Insn> withLoads(Routine routine) {
    List<Insn> code = new ArrayList<>();
    for (Insn each : routine.code()) {
      List<Operand> operands = each.operands();
      Map<Operand, Slot> loaded = new LinkedHashMap<>();
      if (each.op().equals(Ops.MOVE) && needsLoad(operands.get(0))) {
        code.add(load(operands.get(0), operands.get(1)));
      } else {
        operands.stream()
            .filter(this::needsLoad)
            .forEach(it -> loaded.putIfAbsent(it, new Slot(routine.slots() + loaded.size())));
        loaded.forEach((source, target) -> code.add(load(source, target)));
        code.add(
            new Insn(
                each.op(),
                Trees.map(operands, it -> loaded.containsKey(it) ? loaded.get(it) : it)));
      }
      firstResident = Math.max(firstResident, routine.slots() + loaded.size());
    }
    return code;
  }

  private Insn load(Operand source, Operand target) {
    if (source instanceof Shared shared) {
      return Insn.of(Ops.SHARED, new Immediate(shared.index(), shared.name()), target);
    }
    Immediate index =
        literals.computeIfAbsent(
            (Constant) source, constant -> new Immediate(literals.size(), constant.shown()));
    return Insn.of(Ops.LITERAL, index, target);
  }

  /** Returns the slot of a resident, once every routine has its loads. */
  int slotOf(Constant constant) {
    return firstResident + requireNonNull(residents.get(constant));
  }

  /** The C of the constants may mention data that is declared later, so these are macros. */
  void write(CWriter out) {
    out.define("FIRST_RESIDENT", firstResident);
    out.macro("RESIDENTS", items(residents.keySet()));
    if (!literals.isEmpty()) {
      out.macro("LITERALS", items(literals.keySet()));
    }
  }

  private static List<String> items(Set<Constant> constants) {
    return constants.stream().map(each -> each.c() + ",").toList();
  }
}
