package flite.fpga.image;

import flite.fpga.profile.Board.Region;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The variables and arrays that the symbol table of a 32-bit ELF file names. */
final class ElfSymbols {
  private static final int ENTRY_BYTES = 16;
  private static final int ST_VALUE = 4;
  private static final int ST_SIZE = 8;
  private static final int ST_INFO = 12;
  private static final int TYPE_MASK = 0xf;
  private static final int STT_OBJECT = 1;

  /** Its name is as in the C, without the number that GCC adds to that of a local variable. */
  record Variable(String name, Region place) {}

  private ElfSymbols() {}

  static List<Variable> variables(ElfFile elf) {
    ByteBuffer table = elf.contents(".symtab");
    ByteBuffer names = elf.contents(".strtab");
    List<Variable> variables = new ArrayList<>();
    for (int at = 0; at < table.limit(); at += ENTRY_BYTES) {
      if ((table.get(at + ST_INFO) & TYPE_MASK) == STT_OBJECT) {
        variables.add(
            new Variable(
                ElfFile.string(names.position(table.getInt(at))).replaceFirst("\\..*", ""),
                new Region(
                    Integer.toUnsignedLong(table.getInt(at + ST_VALUE)),
                    Integer.toUnsignedLong(table.getInt(at + ST_SIZE)))));
      }
    }
    return variables;
  }
}
