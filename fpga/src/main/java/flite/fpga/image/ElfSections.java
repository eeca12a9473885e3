package flite.fpga.image;

import flite.cbackend.host.ToolException;
import flite.fpga.profile.Board.Region;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How much of a board's RAM a 32-bit ELF file takes.
 *
 * @param codeBytes the sections that hold instructions
 * @param dataBytes constants and variables
 * @param paddingBytes the gaps between sections
 */
record ElfSections(long codeBytes, long dataBytes, long paddingBytes) {
  private static final int MAGIC = 0x7f454c46;
  private static final int HEADER_BYTES = 52;
  private static final int EI_CLASS = 4;
  private static final int ELFCLASS32 = 1;
  private static final int EI_DATA = 5;
  private static final int ELFDATA2MSB = 2;
  private static final int E_SHOFF = 32;
  private static final int E_SHENTSIZE = 46;
  private static final int E_SHNUM = 48;
  private static final int SH_FLAGS = 8;
  private static final int SH_ADDR = 12;
  private static final int SH_SIZE = 20;
  private static final int SHF_ALLOC = 2;
  private static final int SHF_EXECINSTR = 4;

  /** Counts the sections that follow one another from the base of the RAM, even past its end. */
  static ElfSections read(byte[] file, Region ram) {
    ByteBuffer elf = ByteBuffer.wrap(file);
    if (file.length < HEADER_BYTES || elf.getInt(0) != MAGIC || file[EI_CLASS] != ELFCLASS32) {
      throw new ToolException("the C compiler made no 32-bit ELF file; is it one for this board?");
    }
    elf.order(file[EI_DATA] == ELFDATA2MSB ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    long code = 0;
    long data = 0;
    long end = ram.base();
    for (int i = 0; i < elf.getChar(E_SHNUM); i++) {
      int header = elf.getInt(E_SHOFF) + i * elf.getChar(E_SHENTSIZE);
      int flags = elf.getInt(header + SH_FLAGS);
      long address = Integer.toUnsignedLong(elf.getInt(header + SH_ADDR));
      long size = Integer.toUnsignedLong(elf.getInt(header + SH_SIZE) + 3) / 4 * 4;
      boolean isCode = (flags & SHF_EXECINSTR) != 0;
      boolean isDistantVectors = isCode && (address < ram.base() || address >= ram.end());
      if ((flags & SHF_ALLOC) != 0 && !isDistantVectors) {
        code += isCode ? size : 0;
        data += isCode ? 0 : size;
        end = Math.max(end, address + size);
      }
    }
    return new ElfSections(code, data, end - ram.base() - code - data);
  }
}
