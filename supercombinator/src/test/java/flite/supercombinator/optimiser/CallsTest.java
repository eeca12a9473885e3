package flite.supercombinator.optimiser;

import static flite.supercombinator.optimiser.Nodes.ALLOCATION;
import static flite.supercombinator.optimiser.Nodes.UNKNOWN_CALL;
import static flite.supercombinator.optimiser.Nodes.construction;
import static flite.supercombinator.optimiser.Nodes.literal;
import static flite.supercombinator.optimiser.Optimised.function;
import static flite.supercombinator.optimiser.Optimised.program;

import flite.core.Expr.Case;
import flite.supercombinator.Pipeline.Goal;
import org.junit.jupiter.api.Test;

/** The passes that change what a function is passed, and where its lets stand. */
class CallsTest {

  @Test
  void functionThatOnlyBuildsAClosureTakesItsParameters() {
    function(
            "arity",
            """
            go k n = if n == 0 then k else go k (n - 1)
            f k = go (Just k)
            """)
        .eachDefinition(f -> f.arity() == 2);
  }

  @Test
  void constantThatIsAClosureBecomesAFunctionAndKeepsSharingItsWork() {
    function(
            "arity",
            """
            go k n = if n == 0 then k else go (k + 1) (n - 1)
            f = go (go 0 77)
            """)
        .eachDefinition(f -> f.arity() == 1)
        .hasNo(literal(77));
  }

  @Test
  void recursiveCombinatorsMakeOnlyKnownCallsEvenForSize() {
    function(
            Goal.SIZE,
            "arity",
            """
            orElse p q s = case p s of { [] -> q s; found -> if null s then orElse q p s else found }
            some p = orElse p (f p)
            f p = orElse (some p) (some p)
            """)
        .eachDefinition(f -> f.arity() == 2);
  }

  @Test
  void functionIsCopiedForTheFunctionThatItIsGiven() {
    program(
            """
            times f n x = if n == 0 then x else times f (n - 1) (f x)
            main = times (+ 1) 5 0 + times (* 2) 6 1
            """)
        .hasNo(UNKNOWN_CALL);
  }

  @Test
  void functionIsCopiedForTheClosureThatItIsGiven() {
    program(
            """
            times f n x = if n == 0 then x else times f (n - 1) (f x)
            main = ld32 1 0 (\\k -> times (+ k) 5 0 + times (* k) 6 1)
            """)
        .hasNo(UNKNOWN_CALL)
        .hasNo(ALLOCATION);
  }

  @Test
  void stateMonadMakesNoUnknownCalls() {
    program(
            """
            bind m k = \\s -> case m s of (a, t) -> k a t
            tick = \\s -> (s, s + 1)
            loop n = if n == 0 then tick else tick `bind` \\_ -> loop (n - 1)
            main = fst (loop 100 0)
            """)
        .hasNo(UNKNOWN_CALL);
  }

  @Test
  void functionIsCopiedForTheArgumentsOfItsResult() {
    program(
            """
            loop n = if n == 0 then (+ 1) else loop (n - 1) . (* n)
            main = loop 9 1
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void unusedParameterIsRemoved() {
    program(
            """
            go u n = if n == 0 then 0 else go u (n - 1)
            main = ld32 1 0 (\\k -> go k 9)
            """)
        .in("go")
        .eachDefinition(go -> go.arity() == 1);
  }

  @Test
  void constantParameterIsRemoved() {
    program(
            """
            go m n = if n < 2 then n else go m (n `div` m)
            main = ld32 1 0 (\\k -> go 7 k)
            """)
        .in("go")
        .eachDefinition(go -> go.arity() == 1)
        .has(literal(7));
  }

  @Test
  void pairThatALoopCarriesIsNotBuilt() {
    program(
            """
            go (a, b) n = if n == 0 then a + b else go (b, a + b) (n - 1)
            main = go (0, 1) 20
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void pairThatALoopOnlyReadsIsNotBuilt() {
    program(
            """
            go p n = if n > fst p then snd p else go p (n + 1)
            main = ld32 1 0 (\\k -> go (k, k + 1) 0)
            """)
        .hasNo(ALLOCATION);
  }

  @Test
  void loopIsCopiedForTheStateThatItIsIn() {
    program(
            """
            go Up n = if n > 9 then go Down n else go Up (n + 2)
            go Down n = if n < 0 then n else go Down (n - 3)
            main = go Up 0
            """)
        .hasNo(construction("Down"));
  }

  @Test
  void letMovesIntoTheBranchThatUsesIt() {
    program(
            """
            go n = let x = go (n - 1) in if n == 0 then [] else x : x
            main = go 9
            """)
        .in("go")
        .eachDefinition(go -> go.body() instanceof Case)
        .has(1, ALLOCATION);
  }

  @Test
  void smallLetIsCopiedIntoTheBranchesThatUseIt() {
    program(
            """
            go n = let x = go (n - 1) in case n of { 0 -> []; 1 -> x : x; _ -> [] : x }
            main = go 9
            """)
        .in("go")
        .eachDefinition(go -> go.body() instanceof Case);
  }
}
