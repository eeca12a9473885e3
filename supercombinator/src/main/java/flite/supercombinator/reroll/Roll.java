package flite.supercombinator.reroll;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import flite.core.Trees;
import flite.supercombinator.analysis.Skeleton;
import flite.supercombinator.lift.Renamer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One function that stands for many pieces of code, given the number of one of them. Pieces with
 * the same {@link Skeleton} share an <em>arm</em>, which reads from the pool what they differ in.
 *
 * <pre>
 * x + 7,  x + 3,  x + 9,  g x   ==>   roll i x = if i &lt; 3 then x + pool[i] else g x
 * </pre>
 */
final class Roll {
  /** One of the pieces. Its holes are leaves, and mentions of other pieces. */
  static final class Instance {
    private final Roll roll;
    private final List<Var> parameters;
    private final Expr body;
    private final List<Expr> holes;
    private int number;

    private Instance(Roll roll, List<Var> parameters, Expr body, List<Expr> holes) {
      this.roll = roll;
      this.parameters = parameters;
      this.body = body;
      this.holes = holes;
    }

    /** Returns what stands for the piece, less its arguments. Every roll must be numbered first. */
    Expr mention() {
      return roll.at(new Literal(number));
    }
  }

  private final Rolls rolls;
  private final Global name;
  private final Map<Object, List<Instance>> arms = new LinkedHashMap<>();
  private final Var index = new Var("i");

  Roll(Rolls rolls, Global name) {
    this.rolls = rolls;
    this.name = name;
  }

  /**
   * Adds a piece. Those with equal shapes must have equal skeletons, and mention the same rolls.
   */
  Instance add(Object shape, List<Var> parameters, Expr body, List<Expr> holes) {
    Instance instance = new Instance(this, parameters, body, holes);
    arms.computeIfAbsent(shape, unused -> new ArrayList<>()).add(instance);
    return instance;
  }

  /** Gives the pieces of each arm neighbouring numbers. */
  void number() {
    int next = 0;
    for (Instance each : Iterables.concat(arms.values())) {
      each.number = next++;
    }
  }

  private Expr at(Expr number) {
    return Apply.of(name, List.of(number));
  }

  Definition definition() {
    List<List<Instance>> all = List.copyOf(arms.values());
    List<Var> parameters = Trees.map(all.get(0).get(0).parameters, Var::fresh);
    return new Definition(name, Trees.concat(List.of(index), parameters), choose(all, parameters));
  }

  private Expr choose(List<List<Instance>> some, List<Var> parameters) {
    if (some.size() == 1) {
      return arm(some.get(0), parameters);
    }
    int half = some.size() / 2;
    return Normaliser.test(
        Operation.of(Primitive.LESS, index, new Literal(some.get(half).get(0).number)),
        choose(some.subList(0, half), parameters),
        choose(some.subList(half, some.size()), parameters));
  }

  private Expr arm(List<Instance> instances, List<Var> parameters) {
    Instance first = instances.get(0);
    List<Binding> reads = new ArrayList<>();
    Iterator<Integer> positions = IntStream.range(0, first.holes.size()).iterator();
    Expr body =
        Skeleton.fill(
            first.body,
            rolls::kindOf,
            hole -> {
              int position = positions.next();
              return fill(
                  Trees.map(instances, each -> each.holes.get(position)), first.number, reads);
            });
    for (Binding read : Lists.reverse(reads)) {
      body = Case.strict(read.value(), read.variable(), Kind.ANY, body);
    }
    Renamer renamer = new Renamer();
    for (int i = 0; i < parameters.size(); i++) {
      renamer.replace(first.parameters.get(i), parameters.get(i));
    }
    return renamer.copy(body);
  }

  /** Returns what stands in one hole of an arm, and adds to the values that the arm must read. */
  private Expr fill(List<Expr> column, int start, List<Binding> reads) {
    Expr sample = column.get(0);
    Instance mentioned = rolls.instanceOf(sample);
    if (Collections.frequency(column, sample) == column.size()) {
      return mentioned == null ? sample : mentioned.mention();
    }
    Var value = new Var("n");
    if (rolls.kindOf(sample) == LeafKinds.LeafKind.LAID_OUT) {
      reads.add(new Binding(value, rolls.leaves().pick(name, column, plus(-start))));
      return value;
    }
    if (mentioned == null) {
      reads.add(new Binding(value, read(Trees.map(column, rolls.leaves()::encode), start)));
      return rolls.leaves().decode(sample, value);
    }
    List<Instance> callees = Trees.map(column, each -> requireNonNull(rolls.instanceOf(each)));
    checkState(
        callees.stream().allMatch(each -> each.roll.equals(mentioned.roll)),
        "one hole of %s mentions several rolls",
        name);
    List<Long> numbers = Trees.map(callees, each -> (long) each.number);
    boolean keepsStep =
        IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == mentioned.number + i);
    reads.add(
        new Binding(value, keepsStep ? plus(mentioned.number - start) : read(numbers, start)));
    return mentioned.roll.at(value);
  }

  private Expr read(List<Long> column, int start) {
    return Operation.of(Primitive.POOLED, plus(rolls.leaves().add(column) - start));
  }

  private Expr plus(int offset) {
    return Operation.of(Primitive.ADD, index, new Literal(offset));
  }
}
