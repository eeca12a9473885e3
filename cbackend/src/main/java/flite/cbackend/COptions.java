package flite.cbackend;

import java.util.OptionalLong;

/**
 * What shapes the C file, besides the program. All but the first two become macros at its top.
 *
 * @param heapBytes the limit on all of the heap's spaces together, if not the platform's default
 * @param stackBytes the limit on the stack, if not the platform's default
 * @param profile whether to report where the time goes, which the template machine cannot
 * @param small whether to prefer small code to fast code
 */
public record COptions(
    Machine machine,
    Collector collector,
    OptionalLong heapBytes,
    OptionalLong stackBytes,
    boolean stats,
    boolean heapProfile,
    boolean profile,
    boolean small) {

  /** Returns the defaults for a machine. */
  public static COptions of(Machine machine) {
    return new COptions(
        machine,
        Collector.COPYING,
        OptionalLong.empty(),
        OptionalLong.empty(),
        false,
        false,
        false,
        false);
  }
}
