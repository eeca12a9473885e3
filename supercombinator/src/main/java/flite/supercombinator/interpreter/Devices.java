package flite.supercombinator.interpreter;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import flite.core.Primitive;

/** A desktop's clock, and waiting. The runtime's {@code hosted/devices.c} is its twin. */
final class Devices {
  private static final long LONGEST_SLEEP = 1_000_000_000;

  private final World console;
  private final OperatingSystem system;
  private final long start = System.nanoTime();
  private long lastTime;

  Devices(World console, OperatingSystem system) {
    this.console = console;
    this.system = system;
  }

  long perform(Primitive primitive, long[] operands) {
    return switch (primitive) {
      case HAS_CLOCK -> 1;
      case CLOCK -> {
        lastTime = now();
        yield lastTime;
      }
      case CLOCK_HIGH -> lastTime >> Integer.SIZE;
      case SLEEP -> sleep(operands[0], operands[1] != 0);
      case HAS_INTERRUPTS, TAKE_INTERRUPT -> 0;
      case HAS_INPUT -> system.hasUnreadInput() || console.hasInputWithin(0) ? 1 : 0;
      default -> throw new IllegalArgumentException(primitive + " uses no device");
    };
  }

  private long now() {
    return NANOSECONDS.toMicros(System.nanoTime() - start);
  }

  private long sleep(long microseconds, boolean wantsInput) {
    console.flush();
    long left = microseconds < 0 ? LONGEST_SLEEP : lastTime + microseconds - now();
    if (wantsInput) {
      console.hasInputWithin(left);
    } else {
      Uninterruptibles.sleepUninterruptibly(left, MICROSECONDS);
    }
    return 0;
  }
}
