package flite.benchmarks.report;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.MoreCollectors;
import java.util.Optional;

/**
 * All that one run measured: every program on every engine.
 *
 * @param board the emulated board, or empty for a desktop
 * @param setting the hardware and the tools, in words
 */
public record Results(
    Optional<String> board, String date, String setting, ImmutableList<Measurement> measurements) {
  public Results {
    checkArgument(!measurements.isEmpty(), "there are no measurements");
    long programs = measurements.stream().map(Measurement::program).distinct().count();
    long engines = measurements.stream().map(Measurement::engine).distinct().count();
    long pairs =
        measurements.stream()
            .map(m -> ImmutableList.of(m.program(), m.engine()))
            .distinct()
            .count();
    checkArgument(
        pairs == measurements.size() && pairs == programs * engines,
        "each program must be measured once on each engine");
    checkArgument(
        board.isPresent() || measurements.stream().allMatch(m -> m.peakBytes() > 0),
        "a peak of memory is not positive");
  }

  /** Where the programs ran: "desktop", or the board's name. */
  static String target(Optional<String> board) {
    return board.orElse("desktop");
  }

  public ImmutableList<String> programs() {
    return measurements.stream().map(Measurement::program).distinct().collect(toImmutableList());
  }

  public ImmutableList<String> engines() {
    return measurements.stream().map(Measurement::engine).distinct().collect(toImmutableList());
  }

  public Measurement of(String program, String engine) {
    return measurements.stream()
        .filter(m -> m.program().equals(program) && m.engine().equals(engine))
        .collect(MoreCollectors.onlyElement());
  }

  /** The last engine, to which the others are compared. */
  String baseline() {
    return engines().reverse().get(0);
  }

  ImmutableList<String> contenders() {
    return engines().subList(0, engines().size() - 1);
  }

  /** What was measured, the main quantity first. */
  ImmutableList<Quantity> quantities() {
    return board.isPresent()
        ? ImmutableList.of(Quantity.INSTRUCTIONS, Quantity.CODE)
        : ImmutableList.of(Quantity.TIME, Quantity.MEMORY, Quantity.CODE);
  }

  double ratio(Quantity quantity, String program, String engine) {
    return quantity.ratio(of(program, engine), of(program, baseline()));
  }

  double meanRatio(Quantity quantity, String engine) {
    return Figures.geometricMean(programs(), program -> ratio(quantity, program, engine));
  }

  /** Says when and how these figures were taken. */
  String caption() {
    int runs = measurements.get(0).costs().size();
    return setting + "; " + (runs == 1 ? "one run" : "median of " + runs + " runs") + "; " + date;
  }
}
