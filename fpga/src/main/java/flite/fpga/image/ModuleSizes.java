package flite.fpga.image;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.core.Trees;
import flite.fpga.profile.Board;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says where the code and data of an image have gone. It builds the image again with a line table
 * and a linker's map, neither of which changes a byte that is loaded.
 */
public final class ModuleSizes {
  /** The rows of {@link MemoryMap#table} that the owners share out. */
  private enum Column {
    CODE,
    /** Only where there is a ROM, which holds the first values of variables too. */
    CONSTANT,
    DATA
  }

  private static final String GAPS = "(alignment)";

  private final MemoryMap map;
  private final ElfFile elf;
  private final ByteOwners owners;

  private ModuleSizes(MemoryMap map, ElfFile elf, ByteOwners owners) {
    this.map = map;
    this.elf = elf;
    this.owners = owners;
  }

  /**
   * Measures what {@link ImageBuilder#build} makes, even if that does not fit.
   *
   * @param modules gives the module of a definition, unless the compiler has made it up
   */
  public static ModuleSizes measure(
      ImageBuilder builder,
      String c,
      Board board,
      Attachment attachment,
      Function<String, Optional<String>> modules)
      throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path image = scratch.resolve("program.elf");
      Path linkMap = scratch.resolve("program.map");
      MemoryMap map;
      ElfFile elf;
      try {
        map =
            builder
                .withFlags(Trees.concat(LineTable.FLAGS, LinkMap.flagsToWrite(linkMap)))
                .build(c, board, attachment, image);
        elf = new ElfFile(Files.readAllBytes(image));
      } catch (DoesNotFitException e) {
        map = e.map();
        elf = new ElfFile(e.trial());
      }
      byte[] text = Files.exists(linkMap) ? Files.readAllBytes(linkMap) : new byte[0];
      String pieces = new String(text, StandardCharsets.UTF_8);
      return new ModuleSizes(map, elf, new ByteOwners(elf, pieces, c, builder.user(), modules));
    }
  }

  /** Refuses to speak for an image that loads other bytes than those that were measured. */
  public void checkAgainst(Path image) throws IOException {
    ElfFile other = new ElfFile(Files.readAllBytes(image));
    if (!other.sections().equals(elf.sections())
        || !elf.sections().stream()
            .allMatch(each -> elf.contents(each).equals(other.contents(each)))) {
      throw new ToolException(
          "cannot tell the modules apart: the C compiler makes other code when it is given -g");
    }
  }

  /** Returns the table that {@code flite size --by-module} adds. */
  public String table() {
    Map<Column, Long> all = totals();
    Table<String, Column, Long> shares = shares();
    all.forEach((column, bytes) -> shares.put(GAPS, column, bytes - sum(shares.column(column))));
    List<String> largestFirst =
        shares.rowKeySet().stream()
            .filter(owner -> sum(shares.row(owner)) != 0)
            .sorted(Comparator.comparingLong(owner -> -sum(shares.row(owner))))
            .toList();
    shares.row("all").putAll(all);
    int width = shares.rowKeySet().stream().mapToInt(String::length).max().orElseThrow();
    StringBuilder table = new StringBuilder(Strings.padEnd("module", width, ' '));
    all.keySet().forEach(column -> table.append(cell(Ascii.toLowerCase(column.name()))));
    table.append(cell("total")).append('\n');
    for (String owner : Trees.concat(largestFirst, List.of("all"))) {
      Map<Column, Long> row = shares.row(owner);
      table.append(Strings.padEnd(owner, width, ' '));
      all.keySet().forEach(column -> table.append(cell(row.getOrDefault(column, 0L))));
      table.append(cell(sum(row))).append('\n');
    }
    return table.toString();
  }

  private static String cell(Object value) {
    return " " + Strings.padStart(value.toString(), 9, ' ');
  }

  private static long sum(Map<?, Long> bytes) {
    return bytes.values().stream().mapToLong(Long::longValue).sum();
  }

  private Map<Column, Long> totals() {
    ElfSections image = map.image();
    return map.board().rom().isPresent()
        ? ImmutableMap.of(
            Column.CODE, map.code(),
            Column.CONSTANT, image.rom() - map.code(),
            Column.DATA, image.variables())
        : ImmutableMap.of(Column.CODE, map.code(), Column.DATA, map.data());
  }

  private Table<String, Column, Long> shares() {
    Table<String, Column, Long> shares = TreeBasedTable.create();
    for (ElfFile.Section section : elf.sections()) {
      for (Column column : columnsOf(section)) {
        owners
            .within(section.place())
            .forEach((owner, bytes) -> shares.row(owner).merge(column, bytes, Long::sum));
      }
    }
    return shares;
  }

  private List<Column> columnsOf(ElfFile.Section section) {
    if (section.isCode()) {
      return ElfSections.counts(section, map.board()) ? List.of(Column.CODE) : List.of();
    }
    if (map.board().rom().isEmpty() || !elf.contents(section).hasRemaining()) {
      return List.of(Column.DATA);
    }
    return section.isWritable() ? List.of(Column.CONSTANT, Column.DATA) : List.of(Column.CONSTANT);
  }
}
