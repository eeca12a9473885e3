package flite.supercombinator.optimiser;

import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.CALL;
import static flite.supercombinator.optimiser.Nodes.INTEGER_CHECK;
import static flite.supercombinator.optimiser.Nodes.construction;
import static flite.supercombinator.optimiser.Nodes.literal;
import static flite.supercombinator.optimiser.Optimised.function;
import static flite.supercombinator.optimiser.Optimised.program;
import static java.util.stream.Collectors.joining;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Lambda;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.Pipeline.Goal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The passes that bring Core into the form that the machines need. */
class LiftingTest {

  @Test
  void localFunctionsMoveToTheTopLevel() {
    function("lift", "f k xs = let g y = k + y in map (\\x -> k * g x) xs")
        .everywhere()
        .hasNo(Lambda.class::isInstance);
  }

  @Test
  void lambdasAtTheTopOfADefinitionBecomeItsParameters() {
    function("lift", "f a = \\b -> \\c -> a + b + c").eachDefinition(f -> f.arity() == 3);
  }

  @Test
  void localFunctionCapturesNothingForItsNeighbour() {
    function(
            "lift",
            """
            f a b = g 1 + h 2
              where
                g n = if n == 0 then a else g (n - 1)
                h n = if n == 0 then b else h (n - 1)
            """)
        .has(2, Var.class::isInstance);
  }

  @Test
  void liftedFunctionIsCalledWithoutItsClosure() {
    function("static", "f k = let g y = k + y in g 1").has(1, CALL);
  }

  @Test
  void dataWithoutVariablesIsLaidOutOnce() {
    function(Goal.NONE, "flatten", "f g = g (Just (Left 1)) (Just (Left 1))")
        .hasNo(ALLOCATION)
        .everywhere()
        .has(1, construction("Just"));
  }

  @Test
  void dataThatTheOptimiserFindsConstantIsLaidOutToo() {
    program(
            """
            f n = if n == 0 then Just (3 + 4) else f (n - 1)
            main = ld32 1 0 (\\n -> maybe 0 id (f n))
            """)
        .eachDefinition(
            each -> each.arity() == 0 || Trees.all(each.body(), Construct.class).isEmpty());
  }

  @Test
  void hugeDefinitionIsCutIntoPieces() {
    function("outline", "f g x = " + "g x (".repeat(1000) + "x" + ")".repeat(1000))
        .everywhere()
        .eachDefinition(each -> Trees.all(each.body(), Expr.class).size() < 1000);
  }

  @Test
  void wideCaseIsTakenInStages() {
    String equations =
        IntStream.range(0, 1000).mapToObj("f %d g = g %<d\n"::formatted).collect(joining());
    function("outline", equations)
        .everywhere()
        .hasNo(node -> node instanceof Case match && match.alternatives().size() > 200);
  }

  @Test
  void argumentsBecomeAtoms() {
    function("name", "f g x = g (g x) (Just (g 1))")
        .has(3, ALLOCATION)
        .hasNo(
            node ->
                node instanceof Apply call && !call.arguments().stream().allMatch(Expr::isAtom));
  }

  @Test
  void operandsAreCheckedBeforeTheirOperation() {
    function("name", "f a b = a * b").has(2, INTEGER_CHECK);
  }

  @Test
  void scrutineesAreUnnestedWithoutTheOptimiser() {
    function(Goal.NONE, "flatten", "f c g = case (if c then g 1 else g 2) of { [] -> 77; _ -> 0 }")
        .hasNo(node -> node instanceof Case match && match.scrutinee() instanceof Case)
        .has(1, literal(77));
  }
}
