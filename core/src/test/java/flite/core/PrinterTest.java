package flite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

final class PrinterTest {
  private static final Global F = new Global("f");

  @Test
  void numbersOnlyTheNamesThatClash() {
    Var list = new Var("x");
    Var head = new Var("x");
    Var sum = new Var("sum");
    Var text = new Var("f");
    Expr body =
        Case.strict(
            Operation.of(Primitive.ADD, head, new Literal(-1)),
            sum,
            Kind.INTEGER,
            new Let(
                text,
                new Table(ImmutableLongArray.of('a', '\n')),
                Apply.of(F, List.of(sum, text))));
    Alternative cons =
        new Alternative(Constructor.CONS, ImmutableList.of(head, new Var("t")), body);
    Expr match =
        new Case(list, new Var("v"), Kind.CONSTRUCTOR, ImmutableList.of(cons), new Fail("no"));
    assertEquals(
        """
        f x =
          case x of
            Cons x_2 _ ->
              let !sum :: Int = x_2 + (-1) in
              let f_2 = "a\\n" in
              f sum f_2
            _ -> fail "no"
        """,
        print(list, match));
  }

  @Test
  void deepNestingIsNotIndentedWithoutEnd() {
    Expr nested = new Literal(0);
    for (int i = 0; i < 1000; i++) {
      Var variable = new Var("x");
      nested = new Let(variable, nested, variable);
    }
    assertTrue(print(new Var("unused"), nested).lines().allMatch(line -> line.length() < 120));
  }

  private static String print(Var parameter, Expr body) {
    Definition definition = new Definition(F, ImmutableList.of(parameter), body);
    Program program =
        new Program(
            ImmutableMap.of(F, definition),
            F,
            Constructor.BUILT_IN,
            ImmutableLongArray.of(),
            WordSize.EITHER);
    return DeepStack.call(() -> Printer.print(program));
  }
}
