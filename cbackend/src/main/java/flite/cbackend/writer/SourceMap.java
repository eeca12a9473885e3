package flite.cbackend.writer;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells which definition of the program each part of a C file is for. The file says so itself: a
 * comment of the form {@code == name ==} gives that definition the lines up to the next such
 * comment, or to the end of the C function or table.
 */
public final class SourceMap {
  private static final Pattern MARK = Pattern.compile(" */\\* == (.*) == \\*/");
  private static final Pattern HEAD = Pattern.compile("[A-Za-z].*");
  private static final Pattern TABLE = Pattern.compile("(\\w+)\\[\\w*] = \\{");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)++)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");

  /** Items that follow one another in a table, and the definition that they are for, if any. */
  public record Run(Optional<String> owner, int items) {}

  /** The owner from each line on. */
  private final NavigableMap<Integer, Optional<String>> owners =
      new TreeMap<>(Map.of(0, Optional.empty()));

  private final RangeSet<Integer> inlineLines = TreeRangeSet.create();
  private final Map<String, List<Run>> tables = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>();

  /** The template machine's code is inlined into the runtime, whose later functions call it. */
  private boolean isPastCallees;

  /** Reads a C file. */
  public SourceMap(String c) {
    List<String> lines = c.lines().toList();
    int head = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher mark = MARK.matcher(line);
      Matcher table = TABLE.matcher(line);
      if (mark.matches()) {
        owners.put(i + 1, Optional.of(mark.group(1)));
      } else if (table.find()) {
        tables.putIfAbsent(table.group(1), List.of());
      }
      ownerOf(i + 1).ifPresent(owner -> noteStrings(line, owner));
      if (HEAD.matcher(line).matches()) {
        head = i;
      } else if (line.startsWith("}")) {
        endDeclaration(lines.subList(head, i), head + 1);
        owners.put(i + 2, Optional.empty());
      }
    }
  }

  /** Returns the words of the comment that gives what follows to a definition. */
  static String mark(String definition) {
    return "== " + definition + " ==";
  }

  private void endDeclaration(List<String> lines, int first) {
    Matcher table = TABLE.matcher(lines.get(0));
    int last = first + lines.size();
    if (table.find()) {
      tables.put(
          table.group(1),
          IntStream.range(1, lines.size())
              .filter(i -> !MARK.matcher(lines.get(i)).matches())
              .mapToObj(i -> new Run(ownerOf(first + i), itemsIn(lines.get(i))))
              .toList());
    } else if (lines.get(0).contains(" ALWAYS_INLINE ")) {
      isPastCallees |= ownerOf(last).isPresent();
      if (!isPastCallees) {
        inlineLines.add(Range.closed(first, last));
      }
    }
  }

  /** Each item ends in a comma, but so may an argument of a macro. */
  private static int itemsIn(String line) {
    int items = 0;
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      switch (line.charAt(i)) {
        case '(' -> depth++;
        case ')' -> depth--;
        case ',' -> items += depth == 0 ? 1 : 0;
        default -> {}
      }
    }
    return items;
  }

  private void noteStrings(String line, String owner) {
    STRING
        .matcher(line)
        .results()
        .map(literal -> ESCAPE.matcher(literal.group(1)).replaceAll(SourceMap::unescaped))
        .forEach(bytes -> strings.putIfAbsent(bytes, owner));
  }

  private static String unescaped(MatchResult escape) {
    String code = escape.group(1);
    return Matcher.quoteReplacement(
        code.length() == 1 ? code : Character.toString(Integer.parseInt(code, 8)));
  }

  /** Lines count from 1. Those of the runtime have no owner. */
  public Optional<String> ownerOf(int line) {
    return requireNonNull(owners.floorEntry(line)).getValue();
  }

  /** Whether a line is in a function of the runtime that is copied into the code that calls it. */
  public boolean isInline(int line) {
    return inlineLines.contains(line);
  }

  /** Returns the items of an array that has initial values. They may be unknown, and so none. */
  public Optional<List<Run>> table(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  /** Returns the first owner of a string literal. Each character here stands for a byte. */
  public Optional<String> ownerOfString(String bytes) {
    return Optional.ofNullable(strings.get(bytes));
  }
}
