package flite.fpga.profile;

import com.google.common.collect.Range;

/**
 * What gathers the lines on which devices interrupt.
 *
 * @param address 0 for one that is part of the core
 */
public record InterruptController(Kind kind, long address) {
  /** The controllers that we can drive. */
  public enum Kind implements DeviceKind {
    AXI(0x20, Core.class, 0, 31),
    /** No controller but the bits of that register: the external line, and the core's own. */
    MIE(0, Core.RiscV.class, 11, 31),
    NVIC(0, Core.CortexM.class, 0, 239),
    PLIC(0x20_0008, Core.RiscV.class, 1, 1023),
    VEXRISCV(0, Core.RiscV.class, 0, 31);

    private final Facts facts;
    private final Range<Integer> lines;

    Kind(long bytes, Class<? extends Core> core, int firstLine, int lastLine) {
      this.facts = new Facts(bytes, core);
      this.lines = Range.closed(firstLine, lastLine);
    }

    @Override
    public Facts facts() {
      return facts;
    }

    Range<Integer> lines() {
      return lines;
    }
  }
}
