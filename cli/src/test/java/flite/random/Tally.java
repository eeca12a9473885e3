package flite.random;

import com.google.common.base.Stopwatch;
import flite.testing.Outcome;

/** Counts how the programs of a batch ended, since one that does little shows little. */
public final class Tally {
  private final Stopwatch clock = Stopwatch.createStarted();
  private int normal;
  private int faultedLater;
  private int silent;
  private int undecided;

  public void add(Comparison comparison) {
    Outcome reference = comparison.reference();
    if (!comparison.isDecided()) {
      undecided++;
    } else if (reference.out().isEmpty()) {
      silent++;
    } else if (reference.status() == Comparison.FAULT) {
      faultedLater++;
    } else {
      normal++;
    }
  }

  public int total() {
    return normal + faultedLater + silent + undecided;
  }

  public int normal() {
    return normal;
  }

  @Override
  public String toString() {
    return ("%d programs in %s: %d ended normally, %d faulted after some output,"
            + " %d before any, and %d were too long to compare")
        .formatted(total(), clock, normal, faultedLater, silent, undecided);
  }
}
