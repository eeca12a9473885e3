package flite.fpga.image;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads which lines of one C file an image's instructions come from.
 *
 * <p>DWARF keeps that, for each object, as a program for a machine whose registers are an address,
 * a file and a line. Each row that it emits holds up to the address of the next.
 */
final class LineTable {
  /** Asks GCC for the table alone, in the last version whose list of files is plain. */
  static final ImmutableList<String> FLAGS = ImmutableList.of("-gdwarf-4", "-g1");

  private static final int VERSION = 4;

  private static final int EXTENDED = 0;
  private static final int COPY = 1;
  private static final int ADVANCE_PC = 2;
  private static final int ADVANCE_LINE = 3;
  private static final int SET_FILE = 4;
  private static final int CONST_ADD_PC = 8;
  private static final int FIXED_ADVANCE_PC = 9;
  private static final int LAST_OPCODE = 255;
  private static final int END_SEQUENCE = 1;
  private static final int SET_ADDRESS = 2;

  /** The bytes from {@code start} up to {@code end} come from this line. */
  record Span(long start, long end, int line) {}

  private record Row(long address, int file, int line) {}

  private final ByteBuffer unit;
  private final List<Row> rows = new ArrayList<>();
  private final List<Span> spans;
  private int wantedFile;
  private long address;
  private int file = 1;
  private int line = 1;

  private LineTable(ByteBuffer unit, List<Span> spans) {
    this.unit = unit;
    this.spans = spans;
  }

  /** Takes the section {@code .debug_line}, and the name of a file without its folder. */
  static List<Span> read(ByteBuffer section, String fileName) {
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < section.limit(); at += Integer.BYTES + section.getInt(at)) {
      ByteBuffer unit = section.slice(at + Integer.BYTES, section.getInt(at));
      new LineTable(unit.order(section.order()), spans).readUnit(fileName);
    }
    return spans;
  }

  private void readUnit(String fileName) {
    int version = unit.getShort();
    if (version > VERSION) {
      return;
    }
    int program = unit.getInt() + unit.position();
    int step = nextByte();
    skip(version == VERSION ? 2 : 1);
    int lineBase = unit.get();
    int lineRange = nextByte();
    int firstSpecial = nextByte();
    int operandCounts = unit.position() - 1;
    skip(firstSpecial - 1);
    findFile(fileName);
    unit.position(program);
    while (wantedFile != 0 && unit.hasRemaining()) {
      int opcode = nextByte();
      if (opcode >= firstSpecial) {
        address += (long) step * ((opcode - firstSpecial) / lineRange);
        line += lineBase + (opcode - firstSpecial) % lineRange;
        emit();
        continue;
      }
      switch (opcode) {
        case EXTENDED -> performExtended();
        case COPY -> emit();
        case ADVANCE_PC -> address += step * number(/* isSigned= */ false);
        case ADVANCE_LINE -> line += (int) number(/* isSigned= */ true);
        case SET_FILE -> file = (int) number(/* isSigned= */ false);
        case CONST_ADD_PC -> address += (long) step * ((LAST_OPCODE - firstSpecial) / lineRange);
        case FIXED_ADVANCE_PC -> address += unit.getChar();
        default -> skipNumbers(unit.get(operandCounts + opcode));
      }
    }
  }

  /** A list of folders comes before that of files, and an empty name ends each. */
  private void findFile(String fileName) {
    String name = ElfFile.string(unit);
    while (!name.isEmpty()) {
      name = ElfFile.string(unit);
    }
    name = ElfFile.string(unit);
    for (int index = 1; !name.isEmpty(); index++) {
      if (("/" + name).endsWith("/" + fileName)) {
        wantedFile = index;
      }
      skipNumbers(3);
      name = ElfFile.string(unit);
    }
  }

  private void performExtended() {
    int end = (int) number(/* isSigned= */ false) + unit.position();
    int opcode = nextByte();
    if (opcode == SET_ADDRESS) {
      address = Integer.toUnsignedLong(unit.getInt());
    } else if (opcode == END_SEQUENCE) {
      emit();
      endSequence();
    }
    unit.position(end);
  }

  private void emit() {
    rows.add(new Row(address, file, line));
  }

  private void endSequence() {
    // The linker leaves the rows of code that it drops at 0, where only start-up code can be.
    for (int i = 1; i < rows.size() && rows.get(0).address() != 0; i++) {
      Row row = rows.get(i - 1);
      if (row.file() == wantedFile && row.address() < rows.get(i).address()) {
        spans.add(new Span(row.address(), rows.get(i).address(), row.line()));
      }
    }
    rows.clear();
    address = 0;
    file = 1;
    line = 1;
  }

  private int nextByte() {
    return Byte.toUnsignedInt(unit.get());
  }

  private void skip(int bytes) {
    unit.position(unit.position() + bytes);
  }

  private void skipNumbers(int count) {
    for (int i = 0; i < count; i++) {
      number(/* isSigned= */ false);
    }
  }

  /** Reads seven bits a byte, the lowest first, up to a byte whose top bit is clear. */
  private long number(boolean isSigned) {
    long value = 0;
    int shift = 0;
    int next;
    do {
      next = nextByte();
      value |= (long) (next & 0x7f) << shift;
      shift += 7;
    } while (next > 0x7f);
    return isSigned && shift < Long.SIZE ? value << -shift >> -shift : value;
  }
}
