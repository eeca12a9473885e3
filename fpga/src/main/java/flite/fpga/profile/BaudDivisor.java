package flite.fpga.profile;

import com.google.common.primitives.Longs;

/** A 16550 divides its clock by 16, and by a number of 16 bits that software chooses. */
final class BaudDivisor {
  private static final int CLOCKS_PER_BIT = 16;
  private static final int LARGEST = 0xffff;

  /** By a frame's tenth bit, an error of 5% is half a bit, and the other end needs some of that. */
  private static final int TOLERATED_PERCENT = 3;

  private BaudDivisor() {}

  /**
   * Returns the divisor that comes nearest to a baud rate.
   *
   * @throws IllegalArgumentException if that is not near enough
   */
  static int of(long hertz, long baud) {
    double exact = (double) hertz / (CLOCKS_PER_BIT * baud);
    long divisor = Longs.constrainToRange(Math.round(exact), 1, LARGEST);
    if (Math.abs(exact / divisor - 1) * 100 > TOLERATED_PERCENT) {
      throw new IllegalArgumentException(
          "from a clock of %s Hz, the nearest rate to %s is %s, which is over %s%% off"
              .formatted(hertz, baud, hertz / (CLOCKS_PER_BIT * divisor), TOLERATED_PERCENT));
    }
    return (int) divisor;
  }
}
