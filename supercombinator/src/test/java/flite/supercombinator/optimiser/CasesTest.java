package flite.supercombinator.optimiser;

import static flite.core.Primitive.MULTIPLY;
import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.CHOICE;
import static flite.supercombinator.optimiser.Nodes.EVALUATION;
import static flite.supercombinator.optimiser.Nodes.INTEGER_CHECK;
import static flite.supercombinator.optimiser.Nodes.JOIN_POINT;
import static flite.supercombinator.optimiser.Nodes.construction;
import static flite.supercombinator.optimiser.Nodes.literal;
import static flite.supercombinator.optimiser.Nodes.operation;
import static flite.supercombinator.optimiser.Optimised.function;
import static flite.supercombinator.optimiser.Optimised.program;

import flite.core.Expr.Case;
import flite.core.Expr.Jump;
import org.junit.jupiter.api.Test;

/** What the simplifier does with cases, join points and dead code. */
class CasesTest {

  @Test
  void caseOfAConstructorIsResolved() {
    simplified("f x = case Just x of { Nothing -> 77; Just y -> y }")
        .hasNo(CHOICE)
        .hasNo(ALLOCATION);
  }

  @Test
  void caseOfAVariableThatNamesAConstructorIsResolved() {
    simplified("f g x = let m = Just x in case m of { Nothing -> 77; Just y -> g m y }")
        .hasNo(CHOICE);
  }

  @Test
  void caseOfConstantDataIsResolved() {
    simplified(
            """
            origin = (3, 4)
            f g = case origin of (x, y) -> g x y
            """)
        .hasNo(CHOICE);
  }

  @Test
  void caseOfALiteralIsResolved() {
    simplified("f x = case 2 of { 1 -> 77; 2 -> x }").hasNo(CHOICE);
  }

  @Test
  void valueIsMatchedOnlyOnce() {
    simplified("f p = fst p + snd p").has(1, CHOICE);
  }

  @Test
  void branchKnowsTheIntegerThatItMatched() {
    simplified("f n = case n of { 6 -> n * 7; _ -> 0 }").has(literal(42));
  }

  @Test
  void valueIsEvaluatedAndCheckedOnlyOnce() {
    simplified("f x = x * x + x").has(1, EVALUATION);
  }

  @Test
  void evaluationThatComesNextAnywayIsDropped() {
    simplified("f x = x `seq` (case x of { [] -> 0; _ -> 1 })").has(1, EVALUATION);
  }

  @Test
  void evaluatingTheResultIsATailCall() {
    simplified("f g = let y = g 1 in y `seq` y").hasNo(Case.class::isInstance);
  }

  @Test
  void matchedConstructorIsNotBuiltAgain() {
    simplified("f m = case m of { Just x -> Just x; Nothing -> Just 0 }")
        .hasNo(construction("Just"));
  }

  @Test
  void caseOfACaseMeetsTheConstructors() {
    simplified("f a b = if not (a < b) then 1 else 2").has(1, CHOICE).hasNo(construction("True"));
  }

  @Test
  void branchThatIsReachedTwiceIsSharedAndNotSuspended() {
    simplified("f a b x = if a && b then x else x * x * x + 77")
        .has(1, JOIN_POINT)
        .has(1, literal(77))
        .hasNo(ALLOCATION);
  }

  @Test
  void joinPointWithOneJumpLeftIsPutInPlace() {
    program(
            """
            g (Just 0) x = x
            g _ x = x * x + 77
            main = ld32 1 0 (g Nothing)
            """)
        .hasNo(JOIN_POINT);
  }

  @Test
  void jumpKnowsWhatItsJoinPointWillFind() {
    simplified(
            """
            g [] [] = 0
            g _ (y : _) = case y of { A -> 1; B -> 77 }
            g (_ : _) [] = 2
            f xs = g xs [A]
            """)
        .hasNo(literal(77));
  }

  @Test
  void joinPointKnowsThatItsParameterIsEvaluated() {
    simplified(
            """
            g [] [] = 0
            g _ (y : _) = y * y + 77
            g (_ : _) [] = 2
            f xs = g xs [5, xs]
            """)
        .has(JOIN_POINT)
        .hasNo(INTEGER_CHECK);
  }

  @Test
  void joinPointKnowsTheLiteralThatEveryJumpPasses() {
    function("simplify3", "f x g = let !n = (case x of { A -> 7; B -> 7 }) in g (n * 11) (g n n)")
        .has(literal(77));
  }

  @Test
  void unusedLetIsDropped() {
    simplified("f g = let { x = g 77; y = g x x } in 1").hasNo(literal(77));
  }

  @Test
  void unusedRecursiveLetIsDropped() {
    simplified("f x = let { xs = x : ys; ys = 77 : xs } in x").hasNo(ALLOCATION);
  }

  @Test
  void unusedArithmeticIsDropped() {
    simplified("f x = (x * x) `seq` 1").hasNo(operation(MULTIPLY));
  }

  @Test
  void unusedParameterOfAJoinPointIsDropped() {
    simplified(
            """
            f [] [] g = 0
            f _ (y : _) g = const (g 1 + 77) y
            f (_ : _) [] g = 1
            """)
        .has(JOIN_POINT)
        .hasNo(node -> node instanceof Jump jump && !jump.arguments().isEmpty());
  }

  @Test
  void definitionThatIsNoLongerReachedIsDropped() {
    simplified(
            """
            go n = go (n + 77)
            f x = if True then x else go x
            """)
        .everywhere()
        .hasNo(literal(77));
  }

  private static Optimised simplified(String source) {
    return function("simplify", source);
  }
}
