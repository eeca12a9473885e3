package flite.supercombinator.reroll;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pool;
import flite.core.Primitive;
import flite.core.Program;
import flite.supercombinator.lift.NewDefinitions;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Stores the leaves in which pieces differ, and writes the code that fetches one by its number. A
 * packed string or a message is its position in the pool, where its length comes first. Constant
 * data hangs in a constant tree.
 */
final class Leaves {
  private final NewDefinitions definitions;
  private final Pool pool = new Pool();
  private final Global unpack;
  private final Global fail;
  private final Global pick;

  Leaves(Program program, NewDefinitions definitions) {
    this.definitions = definitions;
    this.unpack = definitions.name("literal");
    this.fail = definitions.name("fault");
    this.pick = definitions.name("constant");
    definePick();
    pool.add(program.pool());
    define(
        unpack,
        Construct.of(Constructor.NIL),
        (head, rest) -> Construct.of(Constructor.CONS, head, rest));
    define(
        fail,
        new Fail(""),
        (head, rest) -> strict(Operation.of(Primitive.COMPLAIN, head), unused -> rest));
  }

  /** Returns the integer that stands for a leaf that is not laid out. */
  long encode(Expr leaf) {
    if (leaf instanceof Literal literal) {
      return literal.value();
    }
    ImmutableLongArray values =
        leaf instanceof Table table
            ? table.values()
            : ImmutableLongArray.copyOf(((Fail) leaf).message().codePoints().asLongStream());
    return pool.add(ImmutableLongArray.builder().add(values.length()).addAll(values).build());
  }

  /** Returns the code for a leaf like this one, given its integer. */
  Expr decode(Expr like, Var integer) {
    if (like instanceof Literal) {
      return integer;
    }
    return strict(
        Operation.of(Primitive.ADD, integer, Operation.of(Primitive.POOLED, integer)),
        last -> Apply.of(like instanceof Table ? unpack : fail, List.of(integer, last)));
  }

  /** Returns the code for one of these constants, given its position. */
  Expr pick(Global owner, List<Expr> constants, Expr position) {
    Global name = definitions.name(owner.name());
    definitions.put(new Definition(name, ImmutableList.of(), tree(constants)));
    return strict(position, at -> Apply.of(pick, List.of(name, new Literal(constants.size()), at)));
  }

  private static Expr tree(List<Expr> constants) {
    int half = constants.size() / 2;
    return half == 0
        ? constants.get(0)
        : Construct.of(
            Constructor.CONS,
            tree(constants.subList(0, half)),
            tree(constants.subList(half, constants.size())));
  }

  /**
   * Defines the way down such a tree.
   *
   * <pre>
   * pick tree 1 _ = tree
   * pick (left : right) count at
   *   | at &lt; half = pick left half at
   *   | otherwise = pick right (count - half) (at - half)
   * </pre>
   */
  private void definePick() {
    Var tree = new Var("tree");
    Var count = new Var("count");
    Var at = new Var("at");
    Var left = new Var("left");
    Var right = new Var("right");
    Expr down =
        strict(
            Operation.of(Primitive.SHIFT_RIGHT, count, new Literal(1)),
            half ->
                Normaliser.test(
                    Operation.of(Primitive.LESS, at, half),
                    Apply.of(pick, List.of(left, half, at)),
                    strict(
                        Operation.of(Primitive.SUBTRACT, count, half),
                        rest ->
                            strict(
                                Operation.of(Primitive.SUBTRACT, at, half),
                                there -> Apply.of(pick, List.of(right, rest, there))))));
    Alternative fork = new Alternative(Constructor.CONS, ImmutableList.of(left, right), down);
    Expr body =
        Normaliser.test(
            Operation.of(Primitive.EQUAL, count, new Literal(1)),
            tree,
            new Case(
                tree, new Var("_"), Kind.CONSTRUCTOR, ImmutableList.of(fork), Fail.UNREACHABLE));
    definitions.put(new Definition(pick, ImmutableList.of(tree, count, at), body));
  }

  /** Returns where these integers start in the pool. */
  int add(List<Long> column) {
    return pool.add(ImmutableLongArray.copyOf(column));
  }

  ImmutableLongArray pool() {
    return pool.build();
  }

  /** Defines a fold from the right over the pool, from just after one position up to another. */
  private void define(Global name, Expr end, BinaryOperator<Expr> step) {
    Var before = new Var("before");
    Var last = new Var("last");
    Expr onward =
        strict(
            Operation.of(Primitive.ADD, before, new Literal(1)),
            at ->
                strict(
                    Operation.of(Primitive.POOLED, at),
                    head -> step.apply(head, Apply.of(name, List.of(at, last)))));
    Expr body = Normaliser.test(Operation.of(Primitive.EQUAL, before, last), end, onward);
    definitions.put(new Definition(name, ImmutableList.of(before, last), body));
  }

  private static Expr strict(Expr value, UnaryOperator<Expr> rest) {
    Var variable = new Var("n");
    return Case.strict(value, variable, Kind.ANY, rest.apply(variable));
  }
}
