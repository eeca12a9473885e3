package flite.fpga.emulator;

import com.google.common.base.Ascii;
import flite.core.Faults;
import java.util.Arrays;
import java.util.Optional;

/** What a program can run out of. */
public enum Area {
  HEAP,
  STACK;

  /** Returns the one whose fault is in this line of standard error, perhaps after other text. */
  static Optional<Area> exhaustedIn(String line) {
    return Arrays.stream(values())
        .filter(area -> line.contains(Faults.PREFIX + "out of " + Ascii.toLowerCase(area.name())))
        .findFirst();
  }
}
