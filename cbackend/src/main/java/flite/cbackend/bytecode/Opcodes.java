package flite.cbackend.bytecode;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Chooses what each of a program's 256 opcodes stands for, by counting over that program. Every
 * instruction that it has gets one. The rest go where they save most: to an instruction with a
 * particular head, or with the upper part of one.
 */
final class Opcodes {
  private static final int MOST = 256;

  /** What an opcode takes in the interpreter's tables, in bytes. */
  private static final int COST = 8;

  private static final int MOST_BYTES = 2;

  /** An instruction with the operands of its head, as one number. */
  record Use(Op op, int head) {
    /** Returns the opcode after which so many bytes would complete the head. */
    Opcode leaving(int bytes) {
      return new Opcode(op, head & (-1 << (8 * bytes)), bytes);
    }
  }

  /** An instruction, and its head but for the lowest bytes, which follow it. */
  record Opcode(Op op, int head, int bytes) {}

  private record Offer(Opcode opcode, int saving, int order) {}

  private final Multiset<Use> uses;
  private final ListMultimap<Opcode, Use> covered =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Set<Opcode> chosen = new LinkedHashSet<>();
  private final Map<Opcode, Integer> numbers = new LinkedHashMap<>();

  Opcodes(Multiset<Use> uses) {
    this.uses = uses;
    for (Use use : uses.elementSet()) {
      IntStream.rangeClosed(0, MOST_BYTES).forEach(bytes -> covered.put(use.leaving(bytes), use));
    }
    covered.keySet().stream().filter(it -> it.bytes() == MOST_BYTES).forEach(this::chooseNeeded);
    checkState(chosen.size() <= MOST, "a program has too many kinds of instruction");
    chooseProfitable();
    number();
  }

  /** Takes the most general form, and chooses the shortest that covers as much. */
  private void chooseNeeded(Opcode general) {
    List<Use> all = covered.get(general);
    int bytes = general.op().equals(Ops.EVALUATE) ? 1 : 0;
    while (covered.get(all.get(0).leaving(bytes)).size() < all.size()) {
      bytes++;
    }
    chosen.add(all.get(0).leaving(bytes));
  }

  /** A choice can only lessen what the others would save, so few need to be counted again. */
  private void chooseProfitable() {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingInt(Offer::saving).reversed().thenComparingInt(Offer::order));
    covered.keySet().forEach(each -> offers.add(new Offer(each, saving(each), offers.size())));
    while (chosen.size() < MOST && !offers.isEmpty() && offers.element().saving() > COST) {
      Offer best = offers.remove();
      int saving = saving(best.opcode());
      if (saving == best.saving()) {
        chosen.add(best.opcode());
      } else {
        offers.add(new Offer(best.opcode(), saving, best.order()));
      }
    }
  }

  private int saving(Opcode opcode) {
    return covered.get(opcode).stream()
        .mapToInt(use -> uses.count(use) * Math.max(0, of(use).bytes() - opcode.bytes()))
        .sum();
  }

  /**
   * A return to a frame finds its slot in the byte before the mask. So an opcode that stands for
   * the evaluation of a slot must have that slot's number, and cannot be had if there are too few.
   */
  private void number() {
    Predicate<Opcode> isFixed = each -> each.op().equals(Ops.EVALUATE) && each.bytes() == 0;
    List<Opcode> order = new ArrayList<>(Sets.filter(chosen, isFixed.negate()::test));
    for (Opcode each :
        chosen.stream().filter(isFixed).sorted(Comparator.comparingInt(Opcode::head)).toList()) {
      if (each.head() <= order.size()) {
        order.add(each.head(), each);
      } else {
        chosen.remove(each);
      }
    }
    order.forEach(each -> numbers.put(each, numbers.size()));
  }

  /** Returns the shortest form of an instruction. */
  Opcode of(Use use) {
    int bytes = 0;
    while (!chosen.contains(use.leaving(bytes))) {
      bytes++;
    }
    return use.leaving(bytes);
  }

  int numberOf(Opcode opcode) {
    return requireNonNull(numbers.get(opcode));
  }

  /** Returns them in the order of their numbers. */
  ImmutableList<Opcode> all() {
    return ImmutableList.copyOf(numbers.keySet());
  }
}
