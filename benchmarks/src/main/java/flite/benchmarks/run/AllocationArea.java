package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Chooses the size of GHC's allocation area, {@code +RTS -A}, for one program. A small area stays
 * in the cache, and a large one is collected less often: which matters more, only a trial can tell.
 */
final class AllocationArea {
  private static final ImmutableList<String> SIZES =
      ImmutableList.of("256k", "1m", "4m", "16m", "64m", "256m");

  /** A disturbance only ever adds time, so each size is judged by the better of its trials. */
  private static final int TRIALS = 2;

  interface Trial {
    double seconds(String size) throws IOException;
  }

  private AllocationArea() {}

  static String best(Trial trial) throws IOException {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (int i = 0; i < TRIALS; i++) {
      for (String size : SIZES) {
        seconds.merge(size, trial.seconds(size), Math::min);
      }
    }
    return Collections.min(seconds.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
