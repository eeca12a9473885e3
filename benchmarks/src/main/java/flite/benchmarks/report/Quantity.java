package flite.benchmarks.report;

/** Something that is measured, and the unit in which reports show it. */
enum Quantity {
  TIME("Time", "ms", 1e-3),
  INSTRUCTIONS("Instructions", "millions", 1e6),
  MEMORY("Peak memory", "MB", 1 << 20),
  CODE("Code size", "KB", 1 << 10);

  private final String title;
  private final String unit;
  private final double unitSize;

  Quantity(String title, String unit, double unitSize) {
    this.title = title;
    this.unit = unit;
    this.unitSize = unitSize;
  }

  String title() {
    return title;
  }

  String heading() {
    return title + " (" + unit + ")";
  }

  double ratio(Measurement measurement, Measurement baseline) {
    return of(measurement) / of(baseline);
  }

  String show(Measurement measurement) {
    String figure = Figures.amount(of(measurement) / unitSize);
    return this == TIME && measurement.costs().size() > 1
        ? figure + " ±" + Math.round(100 * measurement.spread()) + "%"
        : figure;
  }

  private double of(Measurement measurement) {
    return switch (this) {
      case TIME, INSTRUCTIONS -> measurement.cost();
      case MEMORY -> (double) measurement.peakBytes();
      case CODE -> (double) measurement.codeBytes();
    };
  }
}
