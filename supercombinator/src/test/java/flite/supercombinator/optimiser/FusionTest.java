package flite.supercombinator.optimiser;

import static flite.core.Primitive.MULTIPLY;
import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.construction;
import static flite.supercombinator.optimiser.Nodes.operation;
import static flite.supercombinator.optimiser.Optimised.program;

import org.junit.jupiter.api.Test;

/** Which lists are never built. */
class FusionTest {

  @Test
  void nestedComprehensionAllocatesNothing() {
    program("main = sum [x * y | x <- [1 .. 100], y <- [1 .. x], odd y]").hasNo(ALLOCATION);
  }

  @Test
  void programsOwnListFunctionsAreFused() {
    program(
            """
            from a b = if a > b then Nil else Cons a (from (a + 1) b)
            each f Nil = Nil
            each f (Cons x xs) = Cons (f x) (each f xs)
            total t Nil = t
            total t (Cons x xs) = total (t + x) xs
            main = total 0 (each (\\x -> x * x) (from 1 100))
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void consumerThatLooksAtSomethingElseFirstIsFused() {
    program(
            """
            from a = a : from (a + 1)
            total n xs = if n == 0 then 0 else case xs of y : ys -> y + total (n - 1) ys
            main = total 100 (from 1)
            """)
        .hasNo(construction("Cons"));
  }

  @Test
  void listInAConstantOfItsOwnIsFused() {
    program(
            """
            squares = map (\\x -> x * x) [1 .. 100]
            main = sum squares
            """)
        .hasNo(construction("Cons"));
  }

  @Test
  void listThatIsUsedTwiceIsMadeOnce() {
    program(
            """
            squares n = if n == 0 then [] else n * n : squares (n - 1)
            main = let xs = squares 100 in sum xs + sum (map (+ 1) xs)
            """)
        .has(1, operation(MULTIPLY));
  }

  @Test
  void producerThatConsumesItsOwnRecursionIsNotUnrolled() {
    program(
            """
            f n = n * n : map (+ 1) (f (n + 1))
            main = sum (take 9 (f 1))
            """)
        .has(1, operation(MULTIPLY));
  }
}
