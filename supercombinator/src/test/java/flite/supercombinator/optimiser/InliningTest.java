package flite.supercombinator.optimiser;

import static flite.core.Primitive.DIV;
import static flite.core.Primitive.MULTIPLY;
import static flite.core.Primitive.TAG_OF;
import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.CALL;
import static flite.supercombinator.optimiser.Nodes.CHOICE;
import static flite.supercombinator.optimiser.Nodes.UNKNOWN_CALL;
import static flite.supercombinator.optimiser.Nodes.fault;
import static flite.supercombinator.optimiser.Nodes.literal;
import static flite.supercombinator.optimiser.Nodes.mention;
import static flite.supercombinator.optimiser.Nodes.operation;
import static flite.supercombinator.optimiser.Optimised.after;
import static flite.supercombinator.optimiser.Optimised.function;
import static flite.supercombinator.optimiser.Optimised.program;

import flite.supercombinator.Pipeline.Goal;
import org.junit.jupiter.api.Test;

/** Which calls, constants and lets the simplifier puts in place, and what it then folds. */
class InliningTest {
  /** So many steps make a function too large to copy without a reason, and no larger. */
  private static final int MIDDLING = 10;

  @Test
  void smallFunctionIsInlined() {
    simplified(
            """
            square x = x * x
            f a = square (square a)
            """)
        .hasNo(CALL);
  }

  @Test
  void largeFunctionIsInlinedAtItsOnlyCall() {
    simplified("big x = " + steps(40) + "\nf a = big a + 1").hasNo(CALL);
  }

  @Test
  void largeFunctionIsNotCopied() {
    simplified("big x = " + steps(40) + "\nf a = big (big a)").has(2, mention("big"));
  }

  @Test
  void littleIsInlinedForSize() {
    String source = "mix x = " + steps(5) + "\nf a = mix (mix a)";
    simplified(source).hasNo(CALL);
    function(Goal.SIZE, "simplify", source).has(2, mention("mix"));
  }

  @Test
  void largerFunctionIsInlinedWhereItIsGivenAFunction() {
    simplified("big g x = g (" + steps(MIDDLING) + ")\nf g a = big negate (big g a)")
        .has(1, mention("big"));
  }

  @Test
  void largerFunctionIsInlinedWhereItWouldTakeKnownDataApart() {
    simplified("big (Just x) = " + steps(MIDDLING) + "\nf a b = (big (Just a), big b)")
        .has(1, mention("big"));
  }

  @Test
  void largerFunctionIsInlinedWhereItsResultIsTakenApart() {
    simplified("big x = Just (" + steps(MIDDLING) + ")\nf a b = case big a of Just _ -> big b")
        .has(1, mention("big"));
  }

  @Test
  void valueThatIsUsedOnceMovesToItsUse() {
    simplified("f g = let x = g 1 in x + 1").hasNo(ALLOCATION);
  }

  @Test
  void callOfAKnownClosureIsAKnownCall() {
    simplified(
            """
            go k n = if n == 0 then k else go k (n - 1)
            f k = let g = go k in g 1 + g 2
            """)
        .hasNo(UNKNOWN_CALL);
  }

  @Test
  void arithmeticOnKnownIntegersNeedsNoThunk() {
    simplified("f x = if x > 0 then Just (x + 1) else Nothing").hasNo(ALLOCATION);
  }

  @Test
  void constantsAreFolded() {
    simplified("f x = if 1 < 2 then 200 * 200 else x").has(literal(40_000)).hasNo(CHOICE);
  }

  @Test
  void constantThatDependsOnTheWordSizeIsNotFolded() {
    program("main = 20000 * 20000").has(1, operation(MULTIPLY));
  }

  @Test
  void constantThatIsLeftToTheCCompilerIsNotShared() {
    simplified(
            """
            limit = 20000 * 20000
            f x = x < limit
            """)
        .hasNo(mention("limit"));
  }

  @Test
  void otherNameForAConstantIsReplaced() {
    simplified(
            """
            size = 8
            f g = g size
            """)
        .has(literal(8));
  }

  @Test
  void divisionByAConstantZeroIsItsFault() {
    simplified("f x = 1 `div` 0").has(fault("division by zero")).hasNo(operation(DIV));
  }

  @Test
  void tagOfAKnownValueIsFolded() {
    after("simplify", "main = 7").hasNo(operation(TAG_OF));
  }

  @Test
  void selfApplicationEnds() {
    program(
            """
            w f = f f
            main = w w
            """)
        .hasFewerNodesThan(100);
  }

  @Test
  void functionsThatEachDoubleTheLastStaySmall() {
    StringBuilder source = new StringBuilder("f0 g x = g x\n");
    for (int i = 1; i <= 40; i++) {
      source.append("f%d g x = f%d (f%2$d g) (f%2$d g x)\n".formatted(i, i - 1));
    }
    program(source + "main = f40 (+ 1) 0").hasFewerNodesThan(30_000);
  }

  /** Returns arithmetic on {@code x} that nothing can shorten. */
  private static String steps(int count) {
    return "x" + " * x".repeat(count);
  }

  private static Optimised simplified(String source) {
    return function("simplify", source);
  }
}
