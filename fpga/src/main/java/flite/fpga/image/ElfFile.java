package flite.fpga.image;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.ToolException;
import flite.fpga.profile.Board.Region;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The tables of a 32-bit ELF file, in either byte order. */
final class ElfFile {
  private static final int MAGIC = 0x7f454c46;
  private static final int HEADER_BYTES = 52;
  private static final int EI_CLASS = 4;
  private static final int ELFCLASS32 = 1;
  private static final int EI_DATA = 5;
  private static final int ELFDATA2MSB = 2;
  private static final int E_ENTRY = 24;
  private static final int E_PHOFF = 28;
  private static final int E_SHOFF = 32;
  private static final int E_PHENTSIZE = 42;
  private static final int E_PHNUM = 44;
  private static final int E_SHENTSIZE = 46;
  private static final int E_SHNUM = 48;
  private static final int E_SHSTRNDX = 50;
  private static final int P_TYPE = 0;
  private static final int P_OFFSET = 4;
  private static final int P_PADDR = 12;
  private static final int P_FILESZ = 16;
  private static final int P_MEMSZ = 20;
  private static final int PT_LOAD = 1;
  private static final int SH_NAME = 0;
  private static final int SH_TYPE = 4;
  private static final int SH_FLAGS = 8;
  private static final int SH_ADDR = 12;
  private static final int SH_OFFSET = 16;
  private static final int SH_SIZE = 20;
  private static final int SHT_NOBITS = 8;
  private static final int SHF_WRITE = 1;
  private static final int SHF_ALLOC = 2;
  private static final int SHF_EXECINSTR = 4;

  /** A section that takes memory. */
  record Section(Region place, boolean isCode, boolean isWritable) {}

  private final ByteBuffer elf;

  ElfFile(byte[] file) {
    elf = ByteBuffer.wrap(file);
    if (file.length < HEADER_BYTES || elf.getInt(0) != MAGIC || file[EI_CLASS] != ELFCLASS32) {
      throw new ToolException("the C compiler made no 32-bit ELF file; is it one for this board?");
    }
    elf.order(file[EI_DATA] == ELFDATA2MSB ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  ImmutableList<Section> sections() {
    ImmutableList.Builder<Section> sections = ImmutableList.builder();
    for (int i = 0; i < elf.getChar(E_SHNUM); i++) {
      int header = sectionHeader(i);
      int flags = elf.getInt(header + SH_FLAGS);
      if ((flags & SHF_ALLOC) != 0) {
        Region place = new Region(word(header + SH_ADDR), word(header + SH_SIZE));
        sections.add(new Section(place, (flags & SHF_EXECINSTR) != 0, (flags & SHF_WRITE) != 0));
      }
    }
    return sections.build();
  }

  /** Returns the memory that a loader writes. */
  ImmutableList<Region> segments() {
    return segmentsWith(P_MEMSZ)
        .mapToObj(header -> new Region(word(header + P_PADDR), word(header + P_MEMSZ)))
        .collect(ImmutableList.toImmutableList());
  }

  /** Returns what it takes from the file, by the addresses where that goes. */
  NavigableMap<Long, ByteBuffer> loaded() {
    NavigableMap<Long, ByteBuffer> parts = new TreeMap<>();
    for (int header : segmentsWith(P_FILESZ).toArray()) {
      parts.put(
          word(header + P_PADDR),
          elf.slice(elf.getInt(header + P_OFFSET), elf.getInt(header + P_FILESZ)));
    }
    return parts;
  }

  /** Returns the headers of the loadable segments in which this size is not 0. */
  private IntStream segmentsWith(int size) {
    return IntStream.range(0, elf.getChar(E_PHNUM))
        .map(i -> elf.getInt(E_PHOFF) + i * elf.getChar(E_PHENTSIZE))
        .filter(header -> elf.getInt(header + P_TYPE) == PT_LOAD && word(header + size) != 0);
  }

  long entry() {
    return word(E_ENTRY);
  }

  /** Returns the bytes of a section, which are none if the file has no such section. */
  ByteBuffer contents(String name) {
    ByteBuffer names = contentsAt(sectionHeader(elf.getChar(E_SHSTRNDX)));
    return contents(header -> string(names.position(elf.getInt(header + SH_NAME))).equals(name));
  }

  /** Likewise for one that takes memory. There are none if it is only to be cleared. */
  ByteBuffer contents(Section section) {
    return contents(
        header ->
            (elf.getInt(header + SH_FLAGS) & SHF_ALLOC) != 0
                && elf.getInt(header + SH_TYPE) != SHT_NOBITS
                && word(header + SH_ADDR) == section.place().base()
                && word(header + SH_SIZE) == section.place().size());
  }

  private ByteBuffer contents(IntPredicate isWanted) {
    return IntStream.range(0, elf.getChar(E_SHNUM))
        .map(this::sectionHeader)
        .filter(isWanted)
        .mapToObj(this::contentsAt)
        .findFirst()
        .orElse(ByteBuffer.allocate(0));
  }

  private int sectionHeader(int index) {
    return elf.getInt(E_SHOFF) + index * elf.getChar(E_SHENTSIZE);
  }

  private ByteBuffer contentsAt(int header) {
    return elf.slice(elf.getInt(header + SH_OFFSET), elf.getInt(header + SH_SIZE))
        .order(elf.order());
  }

  /** Reads up to a zero byte, and past it. */
  static String string(ByteBuffer bytes) {
    StringBuilder text = new StringBuilder();
    for (byte next = bytes.get(); next != 0; next = bytes.get()) {
      text.append((char) Byte.toUnsignedInt(next));
    }
    return text.toString();
  }

  private long word(int offset) {
    return Integer.toUnsignedLong(elf.getInt(offset));
  }
}
