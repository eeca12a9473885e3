package flite.random;

import static flite.random.RandomProgramsTest.COUNT;
import static flite.random.RandomProgramsTest.FIRST_SEED;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.CoreChecker;
import flite.core.DeepStack;
import flite.core.Program;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import flite.testing.Core;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Rerolling at the sizes at which users meet it. Takes the options of {@link RandomProgramsTest}.
 */
final class RandomTablesTest {
  @Test
  void longTablesKeepTheirMeaning() {
    List<Goal> goals = List.of(Goal.values());
    int rerolled = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
      Program core = compile(LongProgram.generate(seed));
      Outcome reference = Core.interpret(core, "");
      assertEquals(0, reference.status(), reference.err());

      Program optimised = optimise(core, goals.get(Math.floorMod(seed, goals.size())));
      assertEquals(reference, Core.interpret(optimised, ""), "seed " + seed);
      rerolled += isRerolled(optimised) ? 1 : 0;
    }
    assertTrue(rerolled >= COUNT / 2, "only " + rerolled + " programs were rerolled");
  }

  @Test
  void tablesOfTheSamePartsInAnotherOrderStayApart() {
    String source =
        """
        f a x = a + x
        g a x = a * x
        s x = [%s]
        t x = [%s]
        main = print (s 3 !! 2, t 3 !! 2)
        """
            .formatted(rows("(f # x, g # x)"), rows("(g # x, f # x)"));
    Program optimised = optimise(compile(source), Goal.SPEED);
    assertTrue(isRerolled(optimised));
    assertEquals(new Outcome(0, "((5,6),(6,5))\n", ""), Core.interpret(optimised, ""));
  }

  private static String rows(String row) {
    return IntStream.range(0, 900).mapToObj(i -> row.replace("#", "" + i)).collect(joining(", "));
  }

  private static Program compile(String source) {
    return Core.of(new TestProgram("random/tables.hs", source));
  }

  private static Program optimise(Program core, Goal goal) {
    return DeepStack.call(
        () -> {
          Program result = Pipeline.run(core, goal, Heap.AMPLE);
          CoreChecker.check(result);
          return result;
        });
  }

  private static boolean isRerolled(Program program) {
    return program.pool().length() > LongProgram.ROWS;
  }
}
