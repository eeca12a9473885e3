package flite.benchmarks.report;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Averages and rounds the figures of a report, the same way in every locale. */
final class Figures {
  private Figures() {}

  /** The one mean of ratios whose verdict does not depend on which side is the baseline. */
  static double geometricMean(List<String> programs, ToDoubleFunction<String> ratio) {
    return Math.exp(programs.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }

  static String amount(double value) {
    return decimal(value, value >= 100 ? 0 : value >= 1 ? 1 : 2);
  }

  static String ratio(double value) {
    return decimal(value, value >= 10 ? 1 : value >= 0.1 ? 2 : 3);
  }

  private static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }
}
