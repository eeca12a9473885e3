package flite.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import flite.core.DeepStack;
import flite.frontend.Compilation;
import flite.random.Comparison.Difference;
import flite.testing.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;

/**
 * Compares the engines on {@code -Drandom.count} programs, whose seeds count up from {@code
 * -Drandom.seed}. It stops at the first difference, and reports that program shrunk.
 */
final class RandomProgramsTest {
  static final long FIRST_SEED = Long.getLong("random.seed", 1);
  static final int COUNT = Integer.getInteger("random.count", 25);
  private static final int REPORT_EVERY = 100;

  private final Tally tally = new Tally();

  /** The trial that has differed. From then on jqwik is shrinking, and only that one matters. */
  private @Nullable Trial suspect;

  @Property(shrinking = ShrinkingMode.FULL, edgeCases = EdgeCasesMode.NONE)
  @AddLifecycleHook(Batch.class)
  void allEnginesAgree(@ForAll("programs") Sample sample) {
    Optional<Difference> difference = DeepStack.call(() -> compare(sample));
    if (difference.isPresent()) {
      suspect = difference.get().trial();
      fail(suspect + " differs " + difference.get().description() + "\n" + sample);
    }
  }

  @Provide
  Arbitrary<Sample> programs() {
    AtomicLong seed = new AtomicLong(FIRST_SEED);
    return Arbitraries.fromGenerator(
        unused -> new Shrinking(Sample.generate(seed.getAndIncrement()), 0));
  }

  private Optional<Difference> compare(Sample sample) {
    boolean shrinking = !sample.equals(Sample.generate(sample.seed()));
    Compilation compilation = Comparison.compile(sample);
    if (compilation.program().isEmpty()) {
      assertTrue(shrinking, () -> compilation.diagnostics().get(0).render(false) + sample);
      return Optional.empty();
    }
    Comparison comparison = new Comparison(sample, compilation.program().get());
    if (!shrinking) {
      tally.add(comparison);
      if (tally.total() % REPORT_EVERY == 0 || tally.total() == COUNT) {
        System.out.println("Up to seed " + sample.seed() + ", " + tally);
      }
    }
    List<Trial> trials = suspect == null ? Trial.planFor(sample.seed()) : List.of(suspect);
    return comparison.isDecided() ? comparison.firstDifference(trials) : Optional.empty();
  }

  @Example
  void mostProgramsRunToTheirEnd() {
    for (long seed = 1; seed <= 40; seed++) {
      Sample sample = Sample.generate(seed);
      tally.add(
          DeepStack.call(
              () -> new Comparison(sample, Comparison.compile(sample).program().orElseThrow())));
    }
    assertTrue(tally.normal() > tally.total() * 2 / 3, tally::toString);
  }

  @Example
  void aSeedAlwaysGivesTheSameProgram() {
    assertEquals(Sample.generate(7).toString(), Sample.generate(7).toString());
    assertNotEquals(Sample.generate(7).program(), Sample.generate(8).program());
  }

  @Example
  void onlyAFaultMayCutTheOutputShort() {
    Outcome fault = new Outcome(Comparison.FAULT, "ab", "fault: one\n");
    assertTrue(Comparison.agrees(fault, new Outcome(Comparison.FAULT, "a", "fault: two\n")));
    assertFalse(Comparison.agrees(fault, new Outcome(Comparison.FAULT, "b", fault.err())));
    assertFalse(Comparison.agrees(fault, new Outcome(0, "ab", "")));
    assertFalse(Comparison.agrees(new Outcome(0, "ab", ""), new Outcome(0, "a", "")));
  }

  /** Sets the number of tries, which an annotation could give only as a constant. */
  static final class Batch implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      context.attributes().setTries(COUNT);
      return property.execute();
    }
  }
}
