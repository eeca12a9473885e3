package flite.cli.profile;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** A scale of bytes from 0 to {@code end}, with a mark at each multiple of a round {@code step}. */
record Axis(long end, long step) {
  private static final List<String> UNITS = List.of("B", "KB", "MB", "GB", "TB", "PB");
  private static final int MOST_STEPS = 6;

  /** Returns the axis that ends exactly at {@code bytes}. */
  static Axis upTo(long bytes) {
    for (long unit = 1; ; unit *= 1024) {
      for (long count : new long[] {1, 2, 5, 10, 20, 50, 100, 200, 500}) {
        if (count * unit * MOST_STEPS >= bytes) {
          return new Axis(Math.max(bytes, 1), count * unit);
        }
      }
    }
  }

  /** Returns this axis, made longer so as to end at a mark. */
  Axis rounded() {
    return new Axis((end + step - 1) / step * step, step);
  }

  long[] marks() {
    return LongStream.iterate(0, mark -> mark <= end, mark -> mark + step).toArray();
  }

  /** Labels all marks in the step's unit, in which they are whole numbers. */
  String label(long mark) {
    return mark == 0 ? "0" : describe(mark, power(step));
  }

  double fraction(long bytes) {
    return (double) bytes / end;
  }

  static String describe(long bytes) {
    return describe(bytes, power(bytes));
  }

  private static String describe(long bytes, int power) {
    DecimalFormat format = new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return format.format(bytes / Math.pow(1024, power)) + " " + UNITS.get(power);
  }

  private static int power(long bytes) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
  }
}
