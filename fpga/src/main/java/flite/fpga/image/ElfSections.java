package flite.fpga.image;

import flite.fpga.profile.Board;
import flite.fpga.profile.Board.Region;

/**
 * How much of a board's memory a 32-bit ELF file takes, in bytes.
 *
 * @param code the sections that hold instructions
 * @param constants the data that is never written
 * @param variables all other data
 * @param ram how far into the RAM it reaches, with the gaps between sections
 * @param rom likewise, with the first values of the variables, or 0 if there is no ROM
 */
record ElfSections(long code, long constants, long variables, long ram, long rom) {
  /** Counts the sections that follow one another from the base of a memory, even past its end. */
  static ElfSections of(ElfFile elf, Board board) {
    long code = 0;
    long constants = 0;
    long variables = 0;
    long ram = 0;
    long rom = 0;
    for (ElfFile.Section section : elf.sections()) {
      if (counts(section, board)) {
        long size = wholeWords(section.place().size());
        boolean isVariable = section.isWritable() && !section.isCode();
        code += section.isCode() ? size : 0;
        constants += section.isCode() || isVariable ? 0 : size;
        variables += isVariable ? size : 0;
        if (isVariable || board.rom().isEmpty()) {
          ram = Math.max(ram, section.place().base() + size - board.ram().base());
        } else {
          rom = Math.max(rom, section.place().base() + size - board.codeMemory().base());
        }
      }
    }
    return new ElfSections(
        code, constants, variables, ram, board.rom().isPresent() ? rom + firstValues(elf) : 0);
  }

  private static long firstValues(ElfFile elf) {
    return elf.sections().stream()
        .filter(each -> each.isWritable() && !each.isCode() && elf.contents(each).hasRemaining())
        .map(ElfFile.Section::place)
        .reduce((first, last) -> new Region(first.base(), last.end() - first.base()))
        .map(all -> wholeWords(all.size()))
        .orElse(0L);
  }

  private static long wholeWords(long bytes) {
    return (bytes + 3) / 4 * 4;
  }

  /** Vectors that are apart from the code do not count. */
  static boolean counts(ElfFile.Section section, Board board) {
    return !section.isCode() || board.codeMemory().contains(new Region(section.place().base(), 1));
  }
}
