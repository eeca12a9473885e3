package flite.supercombinator.optimiser;

import static flite.core.Primitive.TAG_OF;
import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.CHOICE;
import static flite.supercombinator.optimiser.Nodes.EVALUATION;
import static flite.supercombinator.optimiser.Nodes.INTEGER_CHECK;
import static flite.supercombinator.optimiser.Nodes.fault;
import static flite.supercombinator.optimiser.Nodes.literal;
import static flite.supercombinator.optimiser.Nodes.operation;
import static flite.supercombinator.optimiser.Optimised.after;
import static flite.supercombinator.optimiser.Optimised.program;

import flite.core.Expr.Case;
import flite.supercombinator.Pipeline.Goal;
import org.junit.jupiter.api.Test;

/** What refinement and strictness make of facts about the whole program. */
class FlowTest {

  @Test
  void branchForAConstructorThatNeverComesIsDropped() {
    after(
            "refine",
            """
            f n m = case m of
              Nothing -> 77
              Just k -> if n == 0 then k else f (n - 1) (if odd n then Just n else m)
            main = f 9 (Just 0)
            """)
        .hasNo(literal(77));
  }

  @Test
  void faultThatCannotHappenIsDropped() {
    program(
            """
            count [] = 0
            count (_ : xs) = 1 + count xs
            main = let xs = [1, 2, 3] in count xs + count (reverse xs)
            """)
        .hasNo(fault("no match"));
  }

  @Test
  void integerThatIsAlwaysPassedIsNeitherEvaluatedNorChecked() {
    program(
            """
            fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
            main = fib 9
            """)
        .hasNo(EVALUATION);
  }

  @Test
  void thunkOfAnIntegerIsEvaluatedButNotChecked() {
    program(
            """
            go n x = if n == 0 then 0 else if n == 3 then x + 1 else go (n - 1) (go (n - 2) x)
            main = go 9 1
            """)
        .has(EVALUATION)
        .hasNo(INTEGER_CHECK);
  }

  @Test
  void arithmeticThatMayNotBeNeededIsDoneAtOnce() {
    program(
            """
            go n x = if n == 0 then 0 else if n == 77 then x else go (n - 1) (max 5 (x * 3))
            main = go 9 1
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void fieldOfAPairThatIsThereIsSelectedAtOnce() {
    program(
            """
            go n p x = if n == 0 then 0 else if n == 77 then x else go (n - 1) p (fst p)
            main = go 9 (1, 2) 3 + go 8 (4, 5) 6
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void valueWithOneConstructorIsTakenApartWhereItIsEvaluated() {
    program(
            """
            pair n = if n == 0 then (n, 1) else pair (n - 1)
            main = let !p = pair 9 in ld32 1 0 (\\n -> if n == 0 then fst p else snd p)
            """)
        .has(
            1,
            node -> CHOICE.test(node) && !((Case) node).alternatives().get(0).fields().isEmpty());
  }

  @Test
  void showIsDroppedWhereOnlyIntegersArePrinted() {
    program(
            """
            f n = if n < 2 then n else f (n - 1) + f (n - 2)
            main = print (f 9)
            """)
        .hasNo(operation(TAG_OF));
  }

  @Test
  void argumentOfAStrictFunctionIsNoThunk() {
    program(
            """
            ack 0 n = n + 1
            ack m n = ack (m - 1) (if n == 0 then 1 else ack m (n - 1))
            main = ack 2 3
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void lazyAccumulatorBuildsNoChain() {
    String source =
        """
            go total n = if n == 0 then total else go (total + 100 `div` n) (n - 1)
            main = go 0 9
            """;
    program(source).hasNo(ALLOCATION);
    program(Goal.SIZE, source).hasNo(ALLOCATION);
  }
}
