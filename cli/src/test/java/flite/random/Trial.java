package flite.random;

import com.google.common.collect.ImmutableList;
import flite.supercombinator.Pipeline.Goal;
import flite.testing.Target;
import java.util.List;
import java.util.SplittableRandom;

/** One way to run a program, whose outcome is held against the reference's. */
public sealed interface Trial {
  /** One program in so many also meets the optimising C compiler, which is slow. */
  int OPTIMISED_C_EVERY = 25;

  /** One program in so many gets every trial, and the rest only run optimised on every target. */
  int THOROUGH_EVERY = Integer.getInteger("random.thorough", 1);

  Goal goal();

  /** Checks the Core and interprets it after each pass. */
  record EveryPass(Goal goal) implements Trial {}

  /** Turns all that it can into data, and interprets that before and after the passes. */
  record AsData(Goal goal, int part) implements Trial {}

  /** Builds and runs the C file. */
  record Built(Target target, boolean gcStress, boolean optimisedC) implements Trial {
    @Override
    public Goal goal() {
      return target.goal();
    }
  }

  /**
   * Returns the trials for a program, the quickest first. What users run by default is always among
   * them; the other builds take turns, since more programs find more than more builds of one.
   */
  static ImmutableList<Trial> planFor(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    ImmutableList.Builder<Trial> plan = ImmutableList.builder();
    if (seed % THOROUGH_EVERY != 0) {
      for (Target target : Target.all()) {
        plan.add(new Built(target, random.nextBoolean(), /* optimisedC= */ false));
      }
      return plan.build();
    }
    for (Goal goal : Goal.values()) {
      plan.add(new EveryPass(goal));
    }
    Goal anyGoal = List.of(Goal.values()).get(random.nextInt(Goal.values().length));
    Goal otherGoal = random.nextBoolean() ? Goal.NONE : Goal.SIZE;
    boolean stress = random.nextBoolean();
    plan.add(new AsData(anyGoal, 1 + (int) (seed % 7)));
    plan.add(new Built(Target.DEFAULT, stress, /* optimisedC= */ false));
    plan.add(new Built(Target.DEFAULT.with(otherGoal), !stress, /* optimisedC= */ false));
    for (Target target : Target.allButDefault()) {
      plan.add(new Built(target.with(anyGoal), random.nextBoolean(), /* optimisedC= */ false));
    }
    if (seed % OPTIMISED_C_EVERY == 0) {
      Target target = inTurn(seed / OPTIMISED_C_EVERY, Target.all());
      plan.add(new Built(target, random.nextInt(4) == 0, /* optimisedC= */ true));
    }
    return plan.build();
  }

  /** Gives every other turn to the default, and the rest to each of the targets. */
  static Target inTurn(long turn, List<Target> targets) {
    return turn % 2 == 0
        ? Target.DEFAULT
        : targets.get(Math.floorMod(turn / 2 + 1, targets.size()));
  }
}
