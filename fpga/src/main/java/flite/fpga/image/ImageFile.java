package flite.fpga.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import flite.fpga.profile.Board;
import flite.fpga.profile.ImageFormat;
import flite.fpga.profile.ProfileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Turns an ELF image into the other kinds of file that loaders and simulators take. */
public final class ImageFile {
  /** More zeros than this, between two parts of an image, are no part of one memory. */
  private static final long WIDEST_GAP = 1 << 20;

  private static final int NEORV32_SIGNATURE = 0x214f454e;

  private ImageFile() {}

  /**
   * Returns the image in a format.
   *
   * @throws ProfileException if that format cannot hold it
   */
  public static byte[] convert(byte[] elf, ImageFormat format, Board board) {
    ElfFile file = new ElfFile(elf);
    return switch (format) {
      case ELF -> elf;
      case HEX -> IntelHex.of(file.loaded(), file.entry());
      case MEM -> words(ByteBuffer.wrap(flat(file, format, board)).order(board.core().order()));
      case BIN ->
          board.loading().hasNeorv32Header()
              ? forNeorv32(flat(file, format, board), file.loaded().firstKey())
              : flat(file, format, board);
    };
  }

  /** Fills the gaps with zeros, and the last word too. */
  private static byte[] flat(ElfFile file, ImageFormat format, Board board) {
    NavigableMap<Long, ByteBuffer> parts = file.loaded();
    long base = parts.firstKey();
    long end = base;
    for (Map.Entry<Long, ByteBuffer> part : parts.entrySet()) {
      if (part.getKey() - end > WIDEST_GAP) {
        throw new ProfileException(
            """
            %s: error: a .%s file has no addresses, but this image has parts at 0x%08x and at 0x%08x
            Make a .hex or an .elf file. On a MicroBlaze, vector-base can also put the vectors with the code."""
                .formatted(board.name(), format.ending(), base, part.getKey()));
      }
      end = part.getKey() + part.getValue().remaining();
    }
    ByteBuffer flat = ByteBuffer.allocate(Math.toIntExact(end - base + 3) & -Integer.BYTES);
    parts.forEach((address, bytes) -> flat.put((int) (address - base), bytes, 0, bytes.limit()));
    return flat.array();
  }

  private static byte[] words(ByteBuffer bytes) {
    StringBuilder text = new StringBuilder();
    while (bytes.hasRemaining()) {
      text.append(HexFormat.of().toHexDigits(bytes.getInt())).append('\n');
    }
    return text.toString().getBytes(US_ASCII);
  }

  /** The boot loader adds up the words and the checksum, and expects all bits to be set. */
  private static byte[] forNeorv32(byte[] flat, long base) {
    IntBuffer words = ByteBuffer.wrap(flat).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int sum = 0;
    while (words.hasRemaining()) {
      sum += words.get();
    }
    List<Integer> header = List.of(NEORV32_SIGNATURE, (int) base, flat.length, ~sum);
    ByteBuffer file = ByteBuffer.allocate(header.size() * Integer.BYTES + flat.length);
    header.forEach(file.order(ByteOrder.LITTLE_ENDIAN)::putInt);
    return file.put(flat).array();
  }
}
