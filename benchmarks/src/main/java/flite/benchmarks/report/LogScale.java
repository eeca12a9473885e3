package flite.benchmarks.report;

import com.google.common.math.DoubleMath;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis of ratios between two powers of two, on which a half looks as large as a double. */
record LogScale(int lowestPower, int highestPower) {
  record Tick(double ratio, String label) {}

  /** Returns the shortest that holds 1 and these ratios, with a factor to spare at each end. */
  static LogScale covering(DoubleStream ratios, double headroom) {
    DoubleSummaryStatistics range = ratios.summaryStatistics();
    range.accept(1);
    return new LogScale(
        (int) Math.floor(DoubleMath.log2(range.getMin() / headroom)),
        (int) Math.ceil(DoubleMath.log2(range.getMax() * headroom)));
  }

  /** Returns how far along the axis a ratio lies, from 0 to 1. */
  double share(double ratio) {
    return (DoubleMath.log2(ratio) - lowestPower) / (highestPower - lowestPower);
  }

  List<Tick> ticks() {
    return IntStream.rangeClosed(lowestPower, highestPower)
        .mapToObj(
            power ->
                new Tick(Math.pow(2, power), (power < 0 ? "1/" : "") + (1L << Math.abs(power))))
        .toList();
  }
}
