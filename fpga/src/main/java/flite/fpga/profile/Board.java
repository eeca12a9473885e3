package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An FPGA design, as far as a program needs to know it.
 *
 * @param name a built-in board's name, or the path of a profile
 * @param cStackBytes the least that is set aside for C's own stack
 * @param compiler the command of the C compiler, or nothing for the usual one
 * @param hasEmulator whether QEMU may run the board's programs
 */
public record Board(
    String name,
    String description,
    Core core,
    Region ram,
    long cStackBytes,
    Optional<Uart> console,
    Terminal terminal,
    ImmutableList<Port> ports,
    ImmutableList<String> compiler,
    ImmutableList<String> compilerFlags,
    boolean hasEmulator) {

  /** A range of addresses. */
  public record Region(long base, long size) {
    public long end() {
      return base + size;
    }

    public boolean contains(Region other) {
      return base <= other.base && other.end() <= end();
    }

    public boolean overlaps(Region other) {
      return base < other.end() && other.base < end();
    }

    private Range<Long> addresses() {
      return Range.closedOpen(base, end());
    }
  }

  /**
   * The serial port behind port 0.
   *
   * @param address that of its first register
   * @param spacing the bytes from one register to the next, and so the width of an access
   * @param divisor what sets a 16550's baud rate, unless that is set before the program starts
   */
  public record Uart(Kind kind, long address, int spacing, OptionalInt divisor) {
    /** The register layouts that we can drive. */
    public enum Kind {
      UARTLITE(4),
      NS16550(8);

      private final int registers;

      Kind(int registers) {
        this.registers = registers;
      }
    }

    public static Uart uartLite(long address) {
      return new Uart(Kind.UARTLITE, address, Integer.BYTES, OptionalInt.empty());
    }

    /** Returns a 16550 with its registers a byte apart, which needs no setting up. */
    public static Uart ns16550(long address) {
      return new Uart(Kind.NS16550, address, 1, OptionalInt.empty());
    }

    public Region registers() {
      return new Region(address, (long) kind.registers * spacing);
    }
  }

  /**
   * What the console does for a terminal, as an operating system otherwise would.
   *
   * @param readsCr whether CR, or CR LF, is read as a line feed
   * @param echoes whether what is read is also written
   * @param writesCrLf whether a line feed is written as CR LF
   */
  public record Terminal(boolean readsCr, boolean echoes, boolean writesCrLf) {}

  /** A 32-bit register that {@code ld32} and {@code st32} reach by its number. */
  public record Port(String name, int number, long address) {}

  /** Tells whether the profile names memory at all of these addresses. */
  public boolean hasMemoryAt(Region region) {
    RangeSet<Long> memory = TreeRangeSet.create();
    memory.add(ram.addresses());
    if (core instanceof Core.MicroBlaze microBlaze) {
      memory.add(microBlaze.vectors().addresses());
    }
    return memory.encloses(region.addresses());
  }

  /** Returns this board with another core, RAM and console. */
  public Board rewired(Core newCore, Region newRam, Uart newConsole) {
    return new Board(
        name,
        description,
        newCore,
        newRam,
        cStackBytes,
        Optional.of(newConsole),
        terminal,
        ports,
        compiler,
        compilerFlags,
        hasEmulator);
  }
}
