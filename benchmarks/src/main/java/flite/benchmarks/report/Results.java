package flite.benchmarks.report;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one run measured: each program on each engine that could take it.
 *
 * @param board the emulated board, or empty for a desktop
 * @param setting the hardware and the tools, in words
 * @param engines in the order in which they were named, which decides the ratios
 * @param folders the programs that are folders
 */
public record Results(
    Optional<String> board,
    String date,
    String setting,
    ImmutableList<String> engines,
    ImmutableSet<String> folders,
    ImmutableList<Measurement> measurements) {
  public Results {
    checkArgument(!measurements.isEmpty(), "there are no measurements");
    checkArgument(
        measurements.stream().map(m -> List.of(m.program(), m.engine())).distinct().count()
            == measurements.size(),
        "a program is measured twice on one engine");
    checkArgument(
        engines.stream().distinct().count() == engines.size()
            && measurements.stream().map(Measurement::engine).allMatch(engines::contains),
        "the list of engines must name each engine once");
    checkArgument(
        board.isPresent() || measurements.stream().allMatch(m -> m.peakBytes() > 0),
        "a peak of memory is not positive");
  }

  /** Where the programs ran: "desktop", or the board's name. */
  static String target(Optional<String> board) {
    return board.orElse("desktop");
  }

  public Results withRemark(String remark) {
    return new Results(board, date, setting + "; " + remark, engines, folders, measurements);
  }

  public ImmutableList<String> programs() {
    return measurements.stream().map(Measurement::program).distinct().collect(toImmutableList());
  }

  ImmutableList<ProgramSet> sets() {
    return ProgramSet.split(programs(), folders);
  }

  public Optional<Measurement> of(String program, String engine) {
    return measurements.stream()
        .filter(m -> m.program().equals(program) && m.engine().equals(engine))
        .findAny();
  }

  /** What was measured, the main quantity first. */
  ImmutableList<Quantity> quantities() {
    Stream<Quantity> possible =
        board.isPresent()
            ? Stream.of(Quantity.INSTRUCTIONS, Quantity.CODE, Quantity.IMAGE)
            : Stream.of(Quantity.TIME, Quantity.MEMORY, Quantity.CODE, Quantity.BUILD);
    return possible
        .filter(quantity -> measurements.stream().anyMatch(m -> quantity.of(m).isPresent()))
        .collect(toImmutableList());
  }

  /** The engines that are worth a column: GHC's two would show the same build twice. */
  ImmutableList<String> engines(Quantity quantity) {
    boolean repeats = quantity.isOfBuild() && engines.contains(Ratio.GHC);
    return engines.stream()
        .filter(engine -> !(repeats && engine.equals(Ratio.TUNED_GHC)))
        .collect(toImmutableList());
  }

  /** On a board, the baseline of every ratio. */
  String lastEngine() {
    return engines.get(engines.size() - 1);
  }

  ImmutableList<Ratio> ratios(Quantity quantity) {
    return Ratio.among(engines).stream()
        .filter(ratio -> engines(quantity).containsAll(List.of(ratio.engine(), ratio.baseline())))
        .collect(toImmutableList());
  }

  Optional<Double> ratio(Quantity quantity, Ratio ratio, String program) {
    return quantity.ratio(of(program, ratio.engine()), of(program, ratio.baseline()));
  }

  /** Says when and how these figures were taken. */
  String caption() {
    int runs = measurements.get(0).costs().size();
    return setting + "; " + (runs == 1 ? "one run" : "median of " + runs + " runs") + "; " + date;
  }
}
