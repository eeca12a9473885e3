package flite.cbackend.bytecode;

import com.google.common.collect.ImmutableList;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.bytecode.Operand.Label;
import flite.cbackend.bytecode.Operand.Numbered;
import flite.cbackend.bytecode.Operand.Slot;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.OpenChoice;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Primitive;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Compiles the choice among a case's branches, once its binder has the value. A test skips the
 * branch that follows it, so the small ones come first, which keeps most jumps within a byte.
 */
final class Branching {
  /** More alternatives are halved, and halved again. */
  private static final int LONGEST_CHAIN = 5;

  private final Linker linker;
  private final Emitter out;
  private final Operations operations;
  private final Consumer<Expr> compile;
  private final Case match;
  private final OpenChoice choice;
  private boolean isSubject;

  /** Takes whether the value is the subject already. */
  Branching(Linker linker, Emitter out, Consumer<Expr> compile, Case match, boolean isSubject) {
    this.isSubject = isSubject;
    this.linker = linker;
    this.out = out;
    this.operations = new Operations(linker, out);
    this.compile = compile;
    this.match = match;
    this.choice = OpenChoice.of(linker, match);
  }

  void write() {
    List<Alternative> alternatives = choice.alternatives();
    boolean needsFallback =
        alternatives.isEmpty()
            || (choice.needsFallback() && !match.fallback().equals(Fail.UNREACHABLE));
    if (!choice.isOfRightKind() && match.expected() == Kind.CONSTRUCTOR) {
      inspect(Ops.NEED_CONSTRUCTOR, List.of());
    } else if (!choice.isOfRightKind()) {
      out.emit(Ops.NEED_INTEGER, out.operand(match.binder()));
    }
    Optional<Label> fallback = needsFallback ? Optional.of(out.label()) : Optional.empty();
    if (alternatives.size() > LONGEST_CHAIN) {
      halve(sorted(alternatives, Branching::rank), fallback);
    } else if (needsFallback && isSmallerThanAny(match.fallback(), alternatives)) {
      chainPastFallback(alternatives);
      return;
    } else {
      chain(alternatives, fallback);
    }
    if (needsFallback) {
      out.place(fallback.orElseThrow());
      compile.accept(match.fallback());
    }
  }

  /** Writes an instruction that reads the subject. The first comes before every branch. */
  private void inspect(Op op, List<? extends Operand> operands) {
    List<Operand> all = new ArrayList<>(operands);
    if (!isSubject) {
      all.add(op.plainOperands(), out.operand(match.binder()));
    }
    out.emit(isSubject ? op : op.withSubject(), all);
    isSubject = true;
  }

  private static boolean isSmallerThanAny(Expr branch, List<Alternative> alternatives) {
    int size = Size.of(branch);
    return alternatives.stream().anyMatch(each -> size < Size.of(each.body()));
  }

  private static long rank(Alternative alternative) {
    return alternative.pattern() instanceof Pattern.Equals integer
        ? integer.value()
        : ((Constructor) alternative.pattern()).number();
  }

  private static List<Alternative> sorted(List<Alternative> all, ToLongFunction<Alternative> key) {
    return ImmutableList.sortedCopyOf(Comparator.comparingLong(key), all);
  }

  /** Where a literal may be cut short to fit the target's words, their order is not known. */
  private void halve(List<Alternative> alternatives, Optional<Label> fallback) {
    if (alternatives.size() <= LONGEST_CHAIN || !alternatives.stream().allMatch(this::keepsRank)) {
      chain(alternatives, fallback);
      return;
    }
    int half = alternatives.size() / 2;
    Alternative middle = alternatives.get(half);
    Label upper = out.label();
    if (middle.pattern() instanceof Constructor constructor) {
      inspect(Ops.BEFORE.jumpingIf(false), List.of(Numbered.of(constructor), upper));
    } else {
      List<Operand> operands = out.operands(List.of(match.binder(), new Literal(rank(middle))));
      operations.jumpIf(Primitive.LESS, operands, false, upper);
    }
    halve(alternatives.subList(0, half), fallback);
    out.place(upper);
    halve(alternatives.subList(half, alternatives.size()), fallback);
  }

  private boolean keepsRank(Alternative alternative) {
    return !linker.flow().isWide(rank(alternative));
  }

  private void chain(List<Alternative> alternatives, Optional<Label> fallback) {
    if (!alternatives.isEmpty()) {
      Alternative last = allButLargest(alternatives);
      fallback.ifPresent(label -> jumpIfMatches(last, false, label));
      take(last);
    }
  }

  private void chainPastFallback(List<Alternative> alternatives) {
    Alternative last = allButLargest(alternatives);
    Label matches = out.label();
    jumpIfMatches(last, true, matches);
    compile.accept(match.fallback());
    out.place(matches);
    take(last);
  }

  /** Compiles those, and returns the one that is left. */
  private Alternative allButLargest(List<Alternative> alternatives) {
    List<Alternative> bySize = sorted(alternatives, each -> Size.of(each.body()));
    for (Alternative each : bySize.subList(0, bySize.size() - 1)) {
      Label next = out.label();
      jumpIfMatches(each, false, next);
      take(each);
      out.place(next);
    }
    return Trees.last(bySize);
  }

  private void jumpIfMatches(Alternative alternative, boolean truth, Label label) {
    if (alternative.pattern() instanceof Constructor constructor) {
      if (constructor.equals(Constructor.CONS)) {
        inspect(Ops.IS_CONS.jumpingIf(truth), List.of(label));
      } else {
        Op test = constructor.arity() == 0 ? Ops.IS : Ops.IS_DATA;
        inspect(test.jumpingIf(truth), List.of(Numbered.of(constructor), label));
      }
    } else {
      operations.jumpIfEquals(match.binder(), rank(alternative), truth, label);
    }
  }

  private void take(Alternative alternative) {
    Set<Expr> live = linker.liveness().of(alternative.body());
    BitSet taken = out.occupied(live);
    SortedMap<Integer, Slot> targets = new TreeMap<>();
    for (int i = 0; i < alternative.fields().size(); i++) {
      Var field = alternative.fields().get(i);
      if (live.contains(field)) {
        Slot target = out.take(taken);
        targets.put(i, target);
        out.bind(field, target);
      }
    }
    if (!alternative.pattern().equals(Constructor.CONS)) {
      load(targets, taken);
    } else if (!targets.isEmpty()) {
      Op op = targets.size() == 2 ? Ops.UNCONS : targets.containsKey(0) ? Ops.HEAD : Ops.TAIL;
      inspect(op, List.copyOf(targets.values()));
    }
    compile.accept(alternative.body());
  }

  /** If most of the first few fields are needed, the others go to a slot that nothing reads. */
  private void load(SortedMap<Integer, Slot> targets, BitSet taken) {
    int count = targets.isEmpty() ? 0 : targets.lastKey() + 1;
    if (targets.size() < 2 || 2 * count > 3 * targets.size()) {
      targets.forEach((field, target) -> inspect(Ops.FIELD, List.of(new Immediate(field), target)));
      return;
    }
    List<Slot> all =
        IntStream.range(0, count)
            .mapToObj(
                i -> targets.containsKey(i) ? targets.get(i) : out.slot(taken.nextClearBit(0)))
            .toList();
    if (count == 2) {
      inspect(Ops.PAIR, all);
    } else {
      inspect(Ops.FIELDS, Trees.concat(List.of(new Immediate(count)), all));
    }
  }
}
