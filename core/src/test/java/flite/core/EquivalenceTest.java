package flite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  /** Bodies of {@code f x y}, which come in pairs that differ in one respect. */
  private static final List<BiFunction<Var, Var, Expr>> BODIES =
      List.of(
          (x, y) -> x,
          (x, y) -> y,
          (x, y) -> new Literal(1),
          (x, y) -> new Literal(2),
          (x, y) -> new Fail("one"),
          (x, y) -> new Fail("other"),
          (x, y) -> Construct.of(Constructor.TRUE),
          (x, y) -> Construct.of(Constructor.FALSE),
          (x, y) -> Operation.of(Primitive.ADD, x, y),
          (x, y) -> Operation.of(Primitive.SUBTRACT, x, y),
          (x, y) -> Apply.of(new Global("f"), List.of(x)),
          (x, y) -> Apply.of(new Global("g"), List.of(x)),
          (x, y) -> Apply.of(new Global("g"), List.of(x, y)),
          (x, y) -> new Let(new Var("z"), x, y),
          (x, y) -> new Let(new Var("z").pinned(), x, y),
          (x, y) -> Case.strict(x, new Var("z"), Kind.ANY, y),
          (x, y) -> Case.strict(x, new Var("z"), Kind.INTEGER, y),
          (x, y) -> matching(1, x, y),
          (x, y) -> matching(2, x, y),
          (x, y) -> jumping(true, x, y),
          (x, y) -> jumping(false, x, y));

  private static Expr matching(int value, Var x, Var y) {
    Alternative only = new Alternative(new Pattern.Equals(value), ImmutableList.of(), y);
    return new Case(x, new Var("z"), Kind.INTEGER, ImmutableList.of(only), x);
  }

  private static Expr jumping(boolean outwards, Var x, Var y) {
    Var outer = new Var("j");
    Var inner = new Var("j");
    Jump jump = new Jump(outwards ? outer : inner, ImmutableList.of());
    return new Join(outer, ImmutableList.of(), x, new Join(inner, ImmutableList.of(), y, jump));
  }

  private static Definition define(int body, String prefix) {
    Var x = new Var(prefix + "x");
    Var y = new Var(prefix + "y");
    return new Definition(new Global("f"), ImmutableList.of(x, y), BODIES.get(body).apply(x, y));
  }

  @Test
  void onlyNamesMayDiffer() {
    for (int i = 0; i < BODIES.size(); i++) {
      for (int j = 0; j < BODIES.size(); j++) {
        assertEquals(i == j, Equivalence.holds(define(i, "a"), define(j, "b")), i + " and " + j);
      }
    }
  }
}
