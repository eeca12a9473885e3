package flite.fpga.image;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;
import java.util.Locale;

/**
 * How an image shares out a board's memory, in bytes. The parts may add up to more than there is.
 */
public record MemoryMap(Board board, ElfSections image, Room room, long cStack) {
  /** The columns of a row's name and its bytes. */
  private static final int FIGURE_WIDTH = 19;

  static MemoryMap plan(Board board, ElfSections image, long cStack, RoomRequest request) {
    long free = board.ram().size() - image.ram() - cStack;
    return new MemoryMap(board, image, request.grant(free), cStack);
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
    return board.ram().size() - image.ram() - room.bytes() - cStack;
  }

  /** Likewise for the ROM. */
  public long unusedRom() {
    return board.rom().map(rom -> rom.size() - image.rom()).orElse(0L);
  }

  /** Returns the bytes that it lacks, in both memories together. It fits if that is 0. */
  public long shortfall() {
    return Math.max(0, -unused()) + Math.max(0, -unusedRom());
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
        + room.parts().entrySet().stream()
            .map(part -> row(part.getKey(), part.getValue(), ram))
            .collect(joining())
        + row("C stack", cStack, ram)
        + lastRows("RAM", unused(), ram);
  }

  private String lastRows(String name, long unused, Region memory) {
    return (unused == 0 ? "" : row(unused > 0 ? "unused" : "too much", Math.abs(unused), memory))
        + String.format(
            Locale.ROOT,
            "%s at 0x%08x on %s\n",
            figure(name, memory.size()),
            memory.base(),
            board.name());
  }

  private static String row(String part, long bytes, Region memory) {
    return String.format(
        Locale.ROOT, "%s %5.1f%%\n", figure(part, bytes), 100.0 * bytes / memory.size());
  }

  private static String figure(String name, long bytes) {
    return name + Strings.padStart(" " + bytes, FIGURE_WIDTH - name.length(), ' ') + " bytes";
  }
}
