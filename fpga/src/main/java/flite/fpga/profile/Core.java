package flite.fpga.profile;

import com.google.common.collect.ImmutableSet;
import java.nio.ByteOrder;

/** A soft processor and its options. */
public sealed interface Core {
  /** Handles each kind of core, so that a new kind breaks the build wherever it matters. */
  interface Visitor<T> {
    T microBlaze(MicroBlaze core);

    T riscV(RiscV core);

    T cortexM(CortexM core);
  }

  <T> T accept(Visitor<T> visitor);

  default ByteOrder order() {
    return ByteOrder.LITTLE_ENDIAN;
  }

  default Caches caches() {
    return Caches.NONE;
  }

  /** The sizes of the caches that start-up turns on, or 0 for one that it leaves alone. */
  record Caches(long instructionBytes, long dataBytes) {
    public static final Caches NONE = new Caches(0, 0);
  }

  /**
   * A classic 32-bit MicroBlaze.
   *
   * @param version as in {@code v11.0}
   * @param vectorBase where the core starts, and takes its interrupts and exceptions
   */
  record MicroBlaze(
      String version, ByteOrder order, ImmutableSet<Unit> units, Caches caches, long vectorBase)
      implements Core {
    private static final int VECTOR_BYTES = 80;

    /** What a design may leave out. In a profile, {@code BARREL_SHIFTER} is barrel-shifter. */
    public enum Unit {
      BARREL_SHIFTER,
      MULTIPLIER,
      MULTIPLY_HIGH,
      DIVIDER,
      PATTERN_COMPARE
    }

    public boolean has(Unit unit) {
      return units.contains(unit);
    }

    public Board.Region vectors() {
      return new Board.Region(vectorBase, VECTOR_BYTES);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.microBlaze(this);
    }
  }

  /**
   * A 32-bit RISC-V core.
   *
   * @param extensions those that it has, of those that we use
   */
  record RiscV(Base base, ImmutableSet<Extension> extensions) implements Core {
    /** The base instruction set: I has 32 registers, and E has 16. */
    public enum Base {
      I,
      E
    }

    /** What we make use of. {@code ZMMUL} is M without division, and never stands beside it. */
    public enum Extension {
      M,
      A,
      C,
      ZMMUL
    }

    public boolean has(Extension extension) {
      return extensions.contains(extension);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.riscV(this);
    }
  }

  /** One of Arm's microcontroller cores. */
  record CortexM(Model model, Caches caches) implements Core {
    /** In lower case, these end GCC's names for them. */
    public enum Model {
      M0,
      M0PLUS,
      M1,
      M3,
      M4,
      M7,
      M33
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.cortexM(this);
    }
  }
}
