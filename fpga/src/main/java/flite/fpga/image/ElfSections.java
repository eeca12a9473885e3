package flite.fpga.image;

import flite.fpga.profile.Board.Region;

/**
 * How much of a board's RAM a 32-bit ELF file takes.
 *
 * @param codeBytes the sections that hold instructions
 * @param dataBytes constants and variables
 * @param paddingBytes the gaps between sections
 */
record ElfSections(long codeBytes, long dataBytes, long paddingBytes) {
  /** Counts the sections that follow one another from the base of the RAM, even past its end. */
  static ElfSections of(ElfFile elf, Region ram) {
    long code = 0;
    long data = 0;
    long end = ram.base();
    for (ElfFile.Section section : elf.sections()) {
      long address = section.place().base();
      long size = (section.place().size() + 3) / 4 * 4;
      if (counts(section, ram)) {
        code += section.isCode() ? size : 0;
        data += section.isCode() ? 0 : size;
        end = Math.max(end, address + size);
      }
    }
    return new ElfSections(code, data, end - ram.base() - code - data);
  }

  /** Vectors that are outside the RAM do not count. */
  static boolean counts(ElfFile.Section section, Region ram) {
    long address = section.place().base();
    return !section.isCode() || (address >= ram.base() && address < ram.end());
  }
}
