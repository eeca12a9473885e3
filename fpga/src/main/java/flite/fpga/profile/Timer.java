package flite.fpga.profile;

import java.util.OptionalInt;

/**
 * The counter behind the clock.
 *
 * @param address 0 for one that is part of the core
 * @param line on which it interrupts, if it has to, so that no turn of its counter goes unseen
 */
public record Timer(Kind kind, long address, long hertz, OptionalInt line) {
  /** On a Cortex-M, SysTick's exception comes just before that of line 0. */
  static final int SYSTICK_LINE = -1;

  /** The timers that we can drive. */
  public enum Kind implements DeviceKind {
    AXI(0x20, Core.class),
    CLINT(0xc000, Core.RiscV.class),
    CMSDK(0x10, Core.class),
    CYCLES(0, Core.RiscV.class),
    LITEX(0x20, Core.class),
    SYSTICK(0, Core.CortexM.class);

    private final Facts facts;

    Kind(long bytes, Class<? extends Core> core) {
      this.facts = new Facts(bytes, core);
    }

    @Override
    public Facts facts() {
      return facts;
    }

    boolean needsLine() {
      return this == AXI || this == CMSDK || this == LITEX;
    }
  }
}
