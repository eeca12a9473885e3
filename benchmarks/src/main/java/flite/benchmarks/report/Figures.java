package flite.benchmarks.report;

import java.util.Locale;

/** Rounds the figures of a report, the same way in every locale. */
final class Figures {
  private Figures() {}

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
