package flite.random.typed;

import com.google.common.base.Stopwatch;
import flite.core.DeepStack;
import flite.random.Comparison;
import flite.random.Comparison.Difference;
import flite.random.Sample;
import flite.random.Shrinking;
import flite.random.Trial;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Shrinkable;

/** Holds the passes and the machines against the interpreter, at both word sizes. */
final class Engines {
  private static final List<Goal> GOALS = List.of(Goal.SPEED, Goal.SPEED, Goal.SIZE, Goal.NONE);

  /** One program in so many also meets the optimising C compiler, which takes seconds. */
  private static final int OPTIMISED_C_EVERY = 50;

  /** A long run goes on after a difference, and one fault may show in many programs. */
  private static final int SHRINKING_SECONDS = 60;

  private Engines() {}

  /** Returns the first difference, with the program shrunk. */
  static Optional<String> difference(Sample sample, Comparison wide) {
    SplittableRandom random = new SplittableRandom(~sample.seed());
    List<Trial> plan = new ArrayList<>();
    plan.add(new Trial.EveryPass(anyGoal(random)));
    Goal stressed = anyGoal(random);
    for (Goal goal : Goal.values()) {
      plan.add(built(Target.DEFAULT.with(goal), goal == stressed));
    }
    for (Target target : Target.othersForHaskell()) {
      plan.add(built(target.with(anyGoal(random)), random.nextBoolean()));
    }
    if (sample.seed() % OPTIMISED_C_EVERY == 0) {
      Target target = Trial.inTurn(sample.seed() / OPTIMISED_C_EVERY, Target.forHaskell());
      plan.add(new Trial.Built(target, /* gcStress= */ false, /* optimisedC= */ true));
    }
    Sample narrow = TypedProgram.narrow(sample);
    Target narrowTarget = Trial.inTurn(sample.seed(), Target.forHaskell());
    Trial narrowTrial = built(narrowTarget.with(anyGoal(random)), random.nextBoolean());
    return wide.firstDifference(plan)
        .map(found -> report(sample, found))
        .or(() -> attempt(narrow, narrowTrial).map(found -> report(narrow, found)));
  }

  private static Goal anyGoal(SplittableRandom random) {
    return GOALS.get(random.nextInt(GOALS.size()));
  }

  private static Trial built(Target target, boolean gcStress) {
    return new Trial.Built(target, gcStress, /* optimisedC= */ false);
  }

  private static Optional<Difference> attempt(Sample sample, Trial trial) {
    return DeepStack.call(
        () ->
            TypedProgram.compare(sample)
                .filter(Comparison::isDecided)
                .flatMap(comparison -> comparison.firstDifference(List.of(trial))));
  }

  private static String report(Sample sample, Difference found) {
    Sample small = shrink(sample, found.trial());
    Difference last = attempt(small, found.trial()).orElse(found);
    return last.trial() + " differs " + last.description() + "\n" + small;
  }

  private static Sample shrink(Sample sample, Trial trial) {
    Shrinkable<Sample> best = new Shrinking(sample, 0);
    Stopwatch clock = Stopwatch.createStarted();
    while (true) {
      Optional<Shrinkable<Sample>> smaller =
          best.shrink()
              .takeWhile(unused -> clock.elapsed().toSeconds() < SHRINKING_SECONDS)
              .filter(each -> attempt(each.value(), trial).isPresent())
              .findFirst();
      if (smaller.isEmpty()) {
        return best.value();
      }
      best = smaller.get();
    }
  }
}
