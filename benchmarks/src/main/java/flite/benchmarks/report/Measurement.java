package flite.benchmarks.report;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.math.Quantiles;
import java.util.Collections;
import java.util.Optional;

/**
 * How one program did on one engine.
 *
 * @param costs one figure for each run: seconds on a desktop, instructions on a board
 * @param peakBytes the most memory that any run held; 0 on a board, where a program has it all
 * @param imageBytes the code, constants and initialised data of a board's image, if they are known
 * @param buildTime absent on a board, and in a file of format 1
 * @param allocationArea the size that was chosen for a tuned GHC, as its runtime spells it
 */
public record Measurement(
    String program,
    String engine,
    ImmutableList<Double> costs,
    long peakBytes,
    long codeBytes,
    Optional<Long> imageBytes,
    Optional<BuildTime> buildTime,
    Optional<String> allocationArea) {
  public Measurement {
    checkArgument(!costs.isEmpty(), "%s on %s has no runs", program, engine);
    checkArgument(
        costs.stream().allMatch(Measurement::isPositive)
            && buildTime.stream()
                .allMatch(
                    time ->
                        isPositive(time.elapsedSeconds()) && isPositive(time.processorSeconds()))
            && peakBytes >= 0
            && imageBytes.orElse(1L) > 0
            && codeBytes > 0,
        "%s on %s has a figure that is not positive",
        program,
        engine);
  }

  private static boolean isPositive(double figure) {
    return figure > 0 && Double.isFinite(figure);
  }

  /** The median, which one disturbed run does not move. */
  public double cost() {
    return Quantiles.median().compute(costs);
  }

  double lowest() {
    return Collections.min(costs);
  }

  double highest() {
    return Collections.max(costs);
  }

  /** Half the range of the runs, as a fraction of their median. */
  double spread() {
    return (highest() - lowest()) / 2 / cost();
  }
}
