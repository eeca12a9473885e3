package flite.fpga.image;

import com.google.common.collect.ImmutableMap;
import flite.fpga.profile.Peripherals;
import java.util.List;

/**
 * What a program's C file says of itself in its first macros. The start-up code and the drivers
 * come before the program, so they are told through the profile's header.
 */
record ProgramUses(
    ImmutableMap<String, Boolean> macros, boolean hasStatistics, boolean hasProfile) {
  private static final String INPUT = "USES_INPUT";
  private static final String CLOCK = "USES_CLOCK";
  private static final String INTERRUPTS = "USES_INTERRUPTS";

  static ProgramUses of(String c) {
    ImmutableMap.Builder<String, Boolean> macros = ImmutableMap.builder();
    for (String name : List.of(INPUT, CLOCK, INTERRUPTS, "HAS_MAIN")) {
      macros.put(name, isSet(name, c));
    }
    return new ProgramUses(
        macros.buildOrThrow(), isSet("FLITE_STATS", c), isSet("FLITE_PROFILE", c));
  }

  private static boolean isSet(String macro, String c) {
    return c.contains("\n#define " + macro + " 1\n");
  }

  /** Returns those of a board's devices that the image must drive. */
  Peripherals among(Peripherals devices) {
    return devices.keeping(has(INPUT), has(CLOCK) || hasStatistics || hasProfile, has(INTERRUPTS));
  }

  private boolean has(String macro) {
    return macros.getOrDefault(macro, false);
  }
}
