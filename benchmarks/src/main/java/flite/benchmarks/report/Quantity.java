package flite.benchmarks.report;

import java.util.Optional;

/** Something that is measured, and the unit in which reports show it. */
enum Quantity {
  TIME("Time", "ms", 1e-3),
  INSTRUCTIONS("Instructions", "millions", 1e6),
  MEMORY("Peak memory", "MB", 1 << 20),
  CODE("Code size", "KB", 1 << 10),
  IMAGE("Image size", "KB", 1 << 10),
  BUILD("Build time", "s", 1);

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

  boolean isOfBuild() {
    return this == CODE || this == IMAGE || this == BUILD;
  }

  Optional<Double> ratio(Optional<Measurement> measurement, Optional<Measurement> baseline) {
    return baseline
        .flatMap(this::of)
        .flatMap(divisor -> measurement.flatMap(this::of).map(figure -> figure / divisor));
  }

  Optional<String> show(Measurement measurement) {
    String spread =
        this == TIME && measurement.costs().size() > 1
            ? " ±" + Math.round(100 * measurement.spread()) + "%"
            : "";
    return of(measurement).map(figure -> Figures.amount(figure / unitSize) + spread);
  }

  Optional<Double> of(Measurement measurement) {
    return switch (this) {
      case TIME, INSTRUCTIONS -> Optional.of(measurement.cost());
      case MEMORY -> Optional.of((double) measurement.peakBytes());
      case CODE -> Optional.of((double) measurement.codeBytes());
      case IMAGE -> measurement.imageBytes().map(Long::doubleValue);
      case BUILD -> measurement.buildTime().map(BuildTime::elapsedSeconds);
    };
  }
}
