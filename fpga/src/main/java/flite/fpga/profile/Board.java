package flite.fpga.profile;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import flite.cbackend.Collector;
import java.util.Optional;

/**
 * An FPGA design, as far as a program needs to know it.
 *
 * @param name a built-in board's name, or the path of a profile
 * @param rom where code and constants stay, if not in the RAM
 * @param cStackBytes the least that is set aside for C's own stack
 * @param collector the one that its programs have, unless an option chooses
 * @param compiler the command of the C compiler, or nothing for the usual one
 */
public record Board(
    String name,
    String description,
    Core core,
    Region ram,
    Optional<Region> rom,
    long cStackBytes,
    Collector collector,
    Peripherals devices,
    Terminal terminal,
    ImmutableList<Port> ports,
    ImmutableList<String> compiler,
    ImmutableList<String> compilerFlags,
    Loading loading) {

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
   * What the console does for a terminal, as an operating system otherwise would.
   *
   * @param readsCr whether CR, or CR LF, is read as a line feed
   * @param echoes whether what is read is also written
   * @param writesCrLf whether a line feed is written as CR LF
   */
  public record Terminal(boolean readsCr, boolean echoes, boolean writesCrLf) {}

  /** A 32-bit register. Haskell reaches it by its name, {@code ld32} and {@code st32} by number. */
  public record Port(String name, int number, long address) {}

  /**
   * How an image comes to run.
   *
   * @param hasEmulator whether QEMU may run the board's programs
   * @param buildsForEmulator whether, on QEMU's own machine, every image is one for the emulator
   * @param command the user's loader or simulator, if there is one, with its placeholders
   * @param hasNeorv32Header whether a flat binary is for that system's boot loader
   */
  public record Loading(
      boolean hasEmulator,
      boolean buildsForEmulator,
      ImmutableList<String> command,
      boolean hasNeorv32Header) {}

  /** Returns the numbers of the ports, by their names, which are in lower case. */
  public ImmutableMap<String, Integer> portNumbers() {
    return ports.stream().collect(toImmutableMap(Port::name, Port::number));
  }

  /** Returns what {@code take_interrupt} is to be given for each name, which is in lower case. */
  public ImmutableMap<String, Integer> interruptNumbers() {
    ImmutableList<Interrupt> named = devices.interrupts();
    return named.stream().collect(toImmutableMap(Interrupt::name, named::indexOf));
  }

  public boolean hasClock() {
    return devices.timer().isPresent();
  }

  /** Returns the memory that holds the code. */
  public Region codeMemory() {
    return rom.orElse(ram);
  }

  /** Tells whether the profile names memory at all of these addresses. */
  public boolean hasMemoryAt(Region region) {
    RangeSet<Long> memory = TreeRangeSet.create();
    memory.add(ram.addresses());
    memory.add(codeMemory().addresses());
    if (core instanceof Core.MicroBlaze microBlaze) {
      memory.add(microBlaze.vectors().addresses());
    }
    return memory.encloses(region.addresses());
  }

  /** Returns this board with another core, memory and devices. */
  public Board rewired(
      Core newCore, Region newRam, Optional<Region> newRom, Peripherals newDevices) {
    return new Board(
        name,
        description,
        newCore,
        newRam,
        newRom,
        cStackBytes,
        collector,
        newDevices,
        terminal,
        ports,
        compiler,
        compilerFlags,
        loading);
  }
}
