package flite.supercombinator.optimiser;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import flite.core.Program;
import flite.supercombinator.Pass;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** That a pass does not do again what it has done. Work is measured by what it allocates. */
class RepeatedPassesTest {
  private static final String LONG_FUNCTION =
      IntStream.range(0, 80)
          .mapToObj(i -> "f %d x = x * x * %d + f (x - 1) x".formatted(i, i))
          .collect(joining("\n"));

  private final Program optimised = Optimised.function("static2", LONG_FUNCTION).program();

  @Test
  void theSimplifierSkipsWhatItHasFinished() {
    assertLittleWorkAgain(ProgramSimplifier.forSpeed()::simplify);
  }

  @Test
  void aPassThatFoundNothingToDoIsNotRunAgain() {
    Pass refine =
        Pipeline.passes(Goal.SPEED, Heap.AMPLE).stream()
            .filter(each -> each.name().equals("refine"))
            .findFirst()
            .orElseThrow();
    assertLittleWorkAgain(refine.rewrite());
    assertSame(optimised, refine.rewrite().apply(optimised));
  }

  private void assertLittleWorkAgain(UnaryOperator<Program> pass) {
    ProgramSimplifier.forSpeed().simplify(Refiner.refine(optimised)); // Loads the classes.
    long first = work(pass);
    long second = work(pass);
    assertTrue(second * 10 < first, second + " bytes after " + first);
  }

  private long work(UnaryOperator<Program> pass) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Program unused = pass.apply(optimised);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
