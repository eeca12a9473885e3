package flite.cbackend.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/** Lays out C text: indentation, blocks, labels and tables, and users' text made harmless. */
public final class CWriter {
  /** The one locale that Java formats for without first loading its tables. */
  private static final Locale PLAIN_DIGITS = Locale.US;

  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 20;

  private final StringBuilder text = new StringBuilder();
  private int depth;

  public CWriter() {
    this(0);
  }

  /** Starts a fragment that will stand inside {@code depth} blocks. */
  public CWriter(int depth) {
    this.depth = depth;
  }

  @FormatMethod
  public void line(String format, Object... arguments) {
    write(depth, String.format(PLAIN_DIGITS, format, arguments));
  }

  /** Returns how many blocks are open. */
  public int depth() {
    return depth;
  }

  /** Declares variables of one type. */
  public void declare(String type, List<String> names) {
    List<String> items = new ArrayList<>(names);
    items.set(0, type + " " + names.get(0));
    fill(items, ";");
  }

  public void blankLine() {
    text.append('\n');
  }

  /** Writes the head of a block, and its opening brace. */
  @FormatMethod
  public void open(String format, Object... arguments) {
    write(depth++, String.format(PLAIN_DIGITS, format, arguments) + " {");
  }

  /** Starts a block that has no head. */
  public void open() {
    write(depth++, "{");
  }

  /** Ends a block and starts the next on the same line, as for an {@code else}. */
  @FormatMethod
  public void reopen(String format, Object... arguments) {
    write(depth - 1, "} " + String.format(PLAIN_DIGITS, format, arguments) + " {");
  }

  public void close() {
    write(--depth, "}");
  }

  public void label(String name) {
    write(depth - 1, name + ":");
  }

  public void comment(String words) {
    write(depth, "/* " + commentText(words) + " */");
  }

  /** Says which definition the lines that follow are for, as {@link SourceMap} reads it. */
  public void owner(String definition) {
    comment(SourceMap.mark(definition));
  }

  /** Writes {@code declaration = {items};}, filling the lines. */
  public void table(String declaration, List<String> items) {
    table(declaration, items, ImmutableSortedMap.of());
  }

  /** Likewise, with the definition that the items are for from each of some indices on. */
  public void table(String declaration, List<String> items, SortedMap<Integer, String> owners) {
    open("%s =", declaration);
    int start = 0;
    for (Map.Entry<Integer, String> next : owners.entrySet()) {
      if (next.getKey() > start) {
        fill(items.subList(start, next.getKey()), ",");
      }
      owner(next.getValue());
      start = next.getKey();
    }
    fill(items.subList(start, items.size()), ",");
    closeDeclaration();
  }

  /** Writes a constant array of the narrowest type. C has no empty arrays, so it may get a zero. */
  public void numbers(String name, List<? extends Number> values) {
    numbers(name, values, ImmutableSortedMap.of());
  }

  public void numbers(
      String name, List<? extends Number> values, SortedMap<Integer, String> owners) {
    table(
        "static MAYBE_UNUSED const " + smallestType(values) + " " + name + "[]",
        values.isEmpty() ? List.of("0") : Lists.transform(values, each -> number(each.longValue())),
        owners);
  }

  /** C has no literal for the least integer of 64 bits. */
  public static String number(long value) {
    return value == Long.MIN_VALUE ? "INT64_MIN" : Long.toString(value);
  }

  /** Not every compiler rounds a long decimal correctly, so that is written in hexadecimal. */
  public static String number(double value) {
    String decimal = Double.toString(value);
    String exact = decimal.matches("-?[0-9.]{1,12}") ? decimal : Double.toHexString(value);
    return exact.startsWith("-") ? "(" + exact + ")" : exact;
  }

  /** Returns the narrowest C type that holds all the numbers. */
  public static String smallestType(Collection<? extends Number> numbers) {
    long least = numbers.stream().mapToLong(Number::longValue).min().orElse(0);
    long most = numbers.stream().mapToLong(Number::longValue).max().orElse(0);
    if (least >= 0 && most <= 0xffff) {
      return most <= 0xff ? "uint8_t" : "uint16_t";
    }
    return least >= Integer.MIN_VALUE && most <= Integer.MAX_VALUE ? "int32_t" : "int64_t";
  }

  public void define(String macro, long value) {
    line(value < 0 ? "#define %s (%d)" : "#define %s %d", macro, value);
  }

  public void define(String macro, boolean value) {
    define(macro, value ? 1 : 0);
  }

  public void closeDeclaration() {
    write(--depth, "};");
  }

  /** Defines a macro as a run of items, filling the lines. */
  public void macro(String head, List<String> items) {
    StringBuilder row = new StringBuilder("#define " + head);
    for (String item : items) {
      if (row.length() + item.length() + 3 > WIDTH) {
        write(0, row + " \\");
        row = new StringBuilder(" ");
      }
      row.append(' ').append(item);
    }
    write(0, row.toString());
  }

  /** Writes items with commas between them and {@code end} after the last, filling the lines. */
  public void fill(List<String> items, String end) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i) + (i + 1 < items.size() ? "," : end);
      if (!row.isEmpty() && 2 * depth + row.length() + item.length() >= WIDTH) {
        write(depth, row.toString());
        row.setLength(0);
      }
      row.append(row.isEmpty() ? "" : " ").append(item);
    }
    write(depth, row.toString());
  }

  /** Appends text that is laid out already. */
  public void verbatim(String lines) {
    text.append(lines);
  }

  private void write(int indent, String line) {
    text.append("  ".repeat(Math.min(indent, DEEPEST_INDENT))).append(line).append('\n');
  }

  /** Returns a string literal, in ASCII and free of trigraphs, that holds the words as UTF-8. */
  public static String stringLiteral(String words) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte b : words.getBytes(UTF_8)) {
      if (b == '"' || b == '\\' || b == '?') {
        literal.append('\\').append((char) b);
      } else if (b >= ' ' && b <= '~') {
        literal.append((char) b);
      } else {
        literal.append(String.format("\\%03o", b & 0xff));
      }
    }
    return literal.append('"').toString();
  }

  /** Returns what a C identifier can keep of a name. Callers add a prefix, and make it unique. */
  public static String identifierPart(String name) {
    StringBuilder part = new StringBuilder();
    for (int i = 0; i < name.length() && part.length() < 32; i++) {
      char c = name.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        part.append(c);
      } else if (!part.isEmpty() && part.charAt(part.length() - 1) != '_') {
        part.append('_');
      }
    }
    return part.toString();
  }

  private static String commentText(String words) {
    return words
        .replaceAll("[\\p{Cc}\\p{Cf}]", " ")
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replaceAll("\\?(?=\\?)", "? ");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
