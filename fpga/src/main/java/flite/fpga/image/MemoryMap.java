package flite.fpga.image;

import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * How an image shares out a board's memory, in bytes. The parts may add up to more than there is.
 */
public record MemoryMap(Board board, ElfSections image, long heap, long stack, long cStack) {
  /** With less than this, hardly any program runs, so only an option can ask for less. */
  private static final long LEAST_HEAP = 768;

  private static final long LEAST_STACK = 256;
  private static final long WORD_MASK = -Integer.BYTES;

  /** Gives what is left to whichever of heap and stack has no size yet; to both, as 3 to 1. */
  static MemoryMap plan(
      Board board, ElfSections image, long cStack, OptionalLong heap, OptionalLong stack) {
    long free = board.ram().size() - image.ram() - cStack;
    long usualStack = heap.isPresent() ? free - (heap.getAsLong() & WORD_MASK) : free / 4;
    long stackBytes =
        Math.max(stack.orElse(Math.max(usualStack, LEAST_STACK)) & WORD_MASK, Integer.BYTES);
    long heapBytes = heap.orElse(Math.max(free - stackBytes, LEAST_HEAP)) & WORD_MASK;
    return new MemoryMap(board, image, heapBytes, stackBytes, cStack);
  }

  public long code() {
    return image.code();
  }

  /** Returns the constants and variables together. */
  public long data() {
    return image.constants() + image.variables();
  }

  /** Returns the RAM that is left over, which is negative if the image does not fit. */
  public long unused() {
    return board.ram().size() - image.ram() - heap - stack - cStack;
  }

  /** Likewise for the ROM. */
  public long unusedRom() {
    return board.rom().map(rom -> rom.size() - image.rom()).orElse(0L);
  }

  /** Returns the table that {@code flite size} prints. */
  public String table() {
    return board.rom().map(this::romRows).orElse("") + ramRows(board.ram());
  }

  private String romRows(Region rom) {
    return row("code", code(), rom)
        + row("constant", image.rom() - code(), rom)
        + lastRows("ROM", unusedRom(), rom)
        + "\n";
  }

  private String ramRows(Region ram) {
    long code = board.rom().isPresent() ? 0 : code();
    long data = board.rom().isPresent() ? image.variables() : data();
    long padding = image.ram() - code - data;
    return (code == 0 ? "" : row("code", code, ram))
        + row("data", data, ram)
        + (padding == 0 ? "" : row("padding", padding, ram))
        + row("heap", heap, ram)
        + row("stack", stack, ram)
        + row("C stack", cStack, ram)
        + lastRows("RAM", unused(), ram);
  }

  private String lastRows(String name, long unused, Region memory) {
    return (unused == 0 ? "" : row(unused > 0 ? "unused" : "too much", Math.abs(unused), memory))
        + String.format(
            Locale.ROOT,
            "%-8s %10d bytes at 0x%08x on %s\n",
            name,
            memory.size(),
            memory.base(),
            board.name());
  }

  private static String row(String part, long bytes, Region memory) {
    return String.format(
        Locale.ROOT, "%-8s %10d bytes %5.1f%%\n", part, bytes, 100.0 * bytes / memory.size());
  }
}
