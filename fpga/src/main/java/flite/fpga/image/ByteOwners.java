package flite.fpga.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.cbackend.host.UserObjects;
import flite.cbackend.writer.SourceMap;
import flite.fpga.profile.Board.Region;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Says whose each byte of an image is. The linker's map gives each object its bytes. The program
 * shares one with the runtime and the drivers, in which the line table then divides the code, and
 * the symbols divide the data. Each step overrules those before it.
 */
final class ByteOwners {
  private static final String RUNTIME = "(runtime)";
  private static final String TABLES = "(tables)";
  private static final String BOARD = "(start-up, drivers)";
  private static final String LIBGCC = "(libgcc)";

  /** An identifier, or a whole comment, whose words are none. */
  private static final Pattern WORD = Pattern.compile("(?s)/\\*.*?\\*/|\\w+");

  private final RangeMap<Long, String> owners = TreeRangeMap.create();
  private final ElfFile elf;
  private final SourceMap source;
  private final Function<String, Optional<String>> modules;

  /**
   * Takes an image that is built with {@link LineTable#FLAGS}.
   *
   * @param modules gives the module of a definition, unless the compiler has made it up
   */
  ByteOwners(
      ElfFile elf,
      String map,
      String c,
      UserObjects user,
      Function<String, Optional<String>> modules) {
    this.elf = elf;
    this.source = new SourceMap(c);
    this.modules = modules;
    List<LineTable.Span> spans = LineTable.read(elf.contents(".debug_line"), "program.c");
    List<LinkMap.Piece> pieces =
        LinkMap.read(map, elf.sections().stream().map(ElfFile.Section::place).collect(toSet()));
    String program =
        pieces.stream()
            .filter(each -> !spans.isEmpty() && range(each.place()).contains(spans.get(0).start()))
            .findFirst()
            .orElseThrow(ByteOwners::unreadable)
            .file();
    pieces.forEach(each -> owners.put(range(each.place()), ownerOf(each, program, user)));
    divideCode(spans);
    divideVariables(WORD.matcher(c).results().map(MatchResult::group).collect(toSet()));
    elf.sections().forEach(this::divideStrings);
  }

  private static ToolException unreadable() {
    return new ToolException(
        """
        cannot tell the modules apart: the image has no line table, or the linker no map
        That takes GCC and GNU ld, and no -s in CFLAGS or the profile's compiler-flags.""");
  }

  private static String ownerOf(LinkMap.Piece piece, String program, UserObjects user) {
    String file = user.nameOf(piece.file());
    if (file.equals(program)) {
      return piece.section().startsWith(".text") ? BOARD : RUNTIME;
    }
    return file.contains("/" + Scratch.PREFIX) ? BOARD : file.endsWith("/libgcc.a") ? LIBGCC : file;
  }

  private void divideCode(List<LineTable.Span> spans) {
    String owner = RUNTIME;
    for (LineTable.Span span : spans) {
      // A row names only the innermost function. Its caller's rows are those around it.
      if (!source.isInline(span.line())) {
        owner = source.ownerOf(span.line()).flatMap(modules).orElse(RUNTIME);
      }
      owners.put(Range.closedOpen(span.start(), span.end()), owner);
    }
  }

  private void divideVariables(Set<String> wordsOfProgram) {
    for (ElfSymbols.Variable each : ElfSymbols.variables(elf)) {
      if (isOfRuntime(each.place().base())) {
        if (!wordsOfProgram.contains(each.name())) {
          owners.put(range(each.place()), BOARD);
        }
        source.table(each.name()).ifPresent(runs -> divideTable(each.place(), runs));
      }
    }
  }

  private void divideTable(Region place, List<SourceMap.Run> runs) {
    owners.put(range(place), TABLES);
    long itemBytes = place.size() / Math.max(1, runs.stream().mapToInt(SourceMap.Run::items).sum());
    long start = place.base();
    for (SourceMap.Run run : runs) {
      Region items = new Region(start, run.items() * itemBytes);
      owners.put(range(items), run.owner().flatMap(modules).orElse(TABLES));
      start = items.end();
    }
  }

  /** A string literal has no symbol, so it is known by its text. */
  private void divideStrings(ElfFile.Section section) {
    long start = section.place().base();
    for (String text : Splitter.on('\0').split(ISO_8859_1.decode(elf.contents(section)))) {
      Region place = new Region(start, text.length() + 1);
      if (isOfRuntime(start)) {
        source
            .ownerOfString(text)
            .flatMap(modules)
            .ifPresent(module -> owners.put(range(place), module));
      }
      start = place.end();
    }
  }

  private boolean isOfRuntime(long address) {
    return RUNTIME.equals(owners.get(address));
  }

  private static Range<Long> range(Region place) {
    return Range.closedOpen(place.base(), place.end());
  }

  /** Returns how many bytes of a region each owner has. Gaps have none. */
  Map<String, Long> within(Region place) {
    Map<String, Long> bytes = new HashMap<>();
    owners
        .subRangeMap(range(place))
        .asMapOfRanges()
        .forEach(
            (range, owner) ->
                bytes.merge(owner, range.upperEndpoint() - range.lowerEndpoint(), Long::sum));
    return bytes;
  }
}
