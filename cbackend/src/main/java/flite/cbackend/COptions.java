package flite.cbackend;

import java.util.OptionalLong;

/**
 * What shapes the C file, besides the program. All but the machine become macros at its top.
 *
 * @param heapBytes the limit on both spaces together, if not the platform's default
 * @param stackBytes the limit on the stack, if not the platform's default
 * @param small whether to prefer small code to fast code
 */
public record COptions(
    Machine machine,
    OptionalLong heapBytes,
    OptionalLong stackBytes,
    boolean stats,
    boolean heapProfile,
    boolean small) {

  /** Returns the defaults for a machine. */
  public static COptions of(Machine machine) {
    return new COptions(machine, OptionalLong.empty(), OptionalLong.empty(), false, false, false);
  }
}
