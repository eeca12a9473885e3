package flite.supercombinator.optimiser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.DeepStack;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Printer;
import flite.core.Program;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.Pipeline;
import flite.supercombinator.analysis.Size;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** That the optimiser does its work. That it keeps the meaning is for the test programs to show. */
class OptimiserTest {

  @Test
  void nestedComprehensionAllocatesNothing() {
    assertNone(
        optimised("main = sum [x * y | x <- [1 .. 100], y <- [1 .. x], odd y]"),
        Let.class,
        let -> true);
  }

  @Test
  void programsOwnListFunctionsAreFused() {
    Program program =
        optimised(
            """
            from a b = if a > b then Nil else Cons a (from (a + 1) b)
            each f Nil = Nil
            each f (Cons x xs) = Cons (f x) (each f xs)
            total t Nil = t
            total t (Cons x xs) = total (t + x) xs
            main = total 0 (each (\\x -> x * x) (from 1 100))
            """);
    assertNone(program, Let.class, let -> true);
  }

  @Test
  void pairThatALoopCarriesIsNotBuilt() {
    Program program =
        optimised(
            """
            go (a, b) n = if n == 0 then a + b else go (b, a + b) (n - 1)
            main = go (0, 1) 20
            """);
    assertNone(program, Let.class, let -> true);
  }

  @Test
  void stateMonadMakesNoUnknownCalls() {
    Program program =
        optimised(
            """
            bind m k = \\s -> case m s of (a, t) -> k a t
            tick = \\s -> (s, s + 1)
            loop n = if n == 0 then tick else tick `bind` \\_ -> loop (n - 1)
            main = fst (loop 100 0)
            """);
    assertNone(program, Apply.class, call -> call.function() instanceof Var);
  }

  @Test
  void showIsDroppedWhereOnlyIntegersArePrinted() {
    Program program =
        optimised("f n = if n < 2 then n else f (n - 1) + f (n - 2)\nmain = print (f 9)");
    assertNone(program, Operation.class, each -> each.primitive() == Primitive.TAG_OF);
  }

  @Test
  void constantThatDependsOnTheWordSizeIsNotFolded() {
    assertEquals(
        1,
        find(optimised("main = 20000 * 20000"), Operation.class, OptimiserTest::multiplies).size());
    assertNone(optimised("main = 200 * 200"), Operation.class, OptimiserTest::multiplies);
  }

  @Test
  void selfApplicationEnds() {
    assertTrue(Size.of(optimised("w f = f f\nmain = w w")) < 100);
  }

  @Test
  void functionsThatEachDoubleTheLastStaySmall() {
    StringBuilder source = new StringBuilder("f0 g x = g x\n");
    for (int i = 1; i <= 40; i++) {
      source.append("f%d g x = f%d (f%2$d g) (f%2$d g x)\n".formatted(i, i - 1));
    }
    assertTrue(Size.of(optimised(source + "main = f40 (+ 1) 0")) < 30_000);
  }

  private static boolean multiplies(Operation operation) {
    return operation.primitive() == Primitive.MULTIPLY;
  }

  private static Program optimised(String source) {
    return DeepStack.call(
        () ->
            Pipeline.run(
                Frontend.compile("test.hs", source.getBytes(UTF_8), WordSize.EITHER, Ending.AUTO)
                    .program()
                    .orElseThrow(),
                Pipeline.Goal.SPEED));
  }

  private static <T extends Expr> void assertNone(
      Program program, Class<T> type, Predicate<T> test) {
    assertTrue(find(program, type, test).isEmpty(), () -> Printer.print(program));
  }

  private static <T extends Expr> List<T> find(Program program, Class<T> type, Predicate<T> test) {
    return program.definitions().values().stream()
        .flatMap(each -> Trees.all(each.body(), type).stream())
        .filter(test)
        .toList();
  }
}
