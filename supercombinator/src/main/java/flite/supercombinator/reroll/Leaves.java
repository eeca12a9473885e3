package flite.supercombinator.reroll;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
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
import org.jspecify.annotations.Nullable;

/**
 * Turns literals, strings and faults into integers, and writes the code that turns them back. A
 * string or a message is its position in the pool, where its length comes first.
 */
final class Leaves {
  private final NewDefinitions definitions;
  private final Pool pool = new Pool();
  private final Global unpack;
  private final Global fail;

  Leaves(Program program, NewDefinitions definitions) {
    this.definitions = definitions;
    this.unpack = definitions.name("literal");
    this.fail = definitions.name("fault");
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

  /** Returns the form of a leaf that can be an integer, and otherwise null. */
  static @Nullable Object kindOf(Expr leaf) {
    boolean isFault = leaf instanceof Fail && !leaf.equals(Fail.UNREACHABLE);
    return leaf instanceof Literal || leaf instanceof Table || isFault ? leaf.form() : null;
  }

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
