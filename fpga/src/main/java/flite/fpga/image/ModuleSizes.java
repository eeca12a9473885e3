package flite.fpga.image;

import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.core.Trees;
import flite.fpga.profile.Board;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says where the code and data of an image have gone. It builds the image again with a line table
 * and a linker's map, neither of which changes a byte that is loaded.
 */
public final class ModuleSizes {
  private record Share(String owner, long code, long data) {
    Share plus(Share other) {
      return new Share(owner, code + other.code, data + other.data);
    }

    long total() {
      return code + data;
    }
  }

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
    List<Share> shares = shares();
    int width = shares.stream().mapToInt(each -> each.owner().length()).max().orElseThrow();
    String format = "%-" + width + "s %8s %8s %8s\n";
    StringBuilder table = new StringBuilder(format.formatted("module", "code", "data", "total"));
    for (Share each : Trees.concat(shares, List.of(new Share("all", map.code(), map.data())))) {
      table.append(
          String.format(Locale.ROOT, format, each.owner(), each.code(), each.data(), each.total()));
    }
    return table.toString();
  }

  private List<Share> shares() {
    Map<String, Share> shares = new HashMap<>();
    for (ElfFile.Section section : elf.sections()) {
      if (ElfSections.counts(section, map.board())) {
        owners
            .within(section.place())
            .forEach(
                (owner, bytes) ->
                    shares.merge(
                        owner,
                        section.isCode() ? new Share(owner, bytes, 0) : new Share(owner, 0, bytes),
                        Share::plus));
      }
    }
    Share owned = shares.values().stream().reduce(Share::plus).orElseThrow();
    Share gaps = new Share("(alignment)", map.code() - owned.code(), map.data() - owned.data());
    shares.put(gaps.owner(), gaps);
    return shares.values().stream()
        .filter(each -> each.code() != 0 || each.data() != 0)
        .sorted(Comparator.comparingLong(Share::total).reversed().thenComparing(Share::owner))
        .toList();
  }
}
