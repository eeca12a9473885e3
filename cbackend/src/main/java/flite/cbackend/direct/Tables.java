package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the constructors and codes, and writes what the runtime looks up by number. */
final class Tables {
  /** What the tables say of one number. */
  record Row(String label, int words, String title, Set<Global> mentions, int group) {}

  /** The group of a code that every group has a copy of. */
  static final int EVERY_GROUP = -1;

  /** As FIRST_CODES in {@code layout.h} lists them. */
  private static final ImmutableList<Row> FIRST_CODES =
      ImmutableList.of(
          own("black_hole", 2, "(being evaluated)"),
          own("indirection", 2, ""),
          own("unpack", 3, "(literal)"),
          own("partial", 3, "(partial application)"),
          own("old_thunk", 0, ""),
          own("stop", 0, ""),
          own("apply_frame", 0, ""),
          own("resume_return", 0, ""),
          own("resume_evaluate", 0, ""),
          own("resume_enter", 0, ""),
          own("resume_apply", 0, ""));

  private final Linker linker;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Role, Integer> firstNumbers = new EnumMap<>(Role.class);
  private final List<Code> codes;

  Tables(Linker linker) {
    this.linker = linker;
    this.codes = linker.codes();
    for (Constructor each : linker.program().constructors()) {
      rows.add(own(Words.number(each), Words.sizeOf(each), each.name()));
    }
    rows.addAll(FIRST_CODES);
    for (Role role : Role.values()) {
      firstNumbers.put(role, rows.size());
      if (role == Role.UPDATING_RETURN) {
        rows.add(own("update", 0, ""));
      }
      codes.stream().filter(code -> code.role() == role).forEach(this::add);
    }
  }

  private static Row own(String label, int words, String title) {
    return new Row(label, words, title, Set.of(), EVERY_GROUP);
  }

  private void add(Code code) {
    String title = Linker.sourceName(code.owner());
    rows.add(
        new Row(
            code.label(), code.words(), title, code.mentions(), linker.groups().of(code.owner())));
  }

  /** Returns the rows that follow FIRST_CODES. */
  List<Row> programCodes() {
    return rows.subList(first(Role.ENTRY), rows.size());
  }

  private int first(Role role) {
    return requireNonNull(firstNumbers.get(role));
  }

  void write(Code start, CWriter out) {
    Linker.Usage usage = linker.usage();
    out.open("enum");
    out.fill(Trees.concat(Trees.map(rows, Row::label), List.of("NUMBERS")), "");
    out.closeDeclaration();
    out.line("#define ENTRY %s", start.label());
    define("FIRST_ENTRY", first(Role.ENTRY), out);
    define("FIRST_CONSTANT", first(Role.CONSTANT), out);
    define("CONSTANTS", linker.sharedConstants().size(), out);
    define("FIRST_SELECTOR", first(Role.SELECTOR), out);
    define("SELECTORS", linker.selectors().size(), out);
    define("GROUPS", linker.groups().count(), out);
    define("HEAP_SLACK", usage.heapSlack, out);
    define("STACK_SLACK", usage.stackSlack(), out);
    define("MOST_ARGUMENTS", usage.arguments, out);
    define("UNKNOWN_CALLS", usage.unknownCalls ? 1 : 0, out);
    define("PACKED_TABLES", linker.image().hasPackedTables() ? 1 : 0, out);

    List<Row> objects = rows.subList(0, first(Role.RETURN));
    numbers("size_of", Trees.map(objects, Row::words), out);
    if (usage.unknownCalls) {
      numbers(
          "lacks",
          codes.stream().filter(code -> code.role() == Role.ENTRY).map(linker::lacks).toList(),
          out);
    }
    if (linker.groups().count() > 1) {
      numbers("group_of", Trees.map(rows, row -> Math.max(0, row.group())), out);
    }
    if (!linker.selectors().isEmpty()) {
      List<Selector> selectors = List.copyOf(linker.selectors());
      numbers(
          "selected_constructor", Trees.map(selectors, each -> each.constructor().number()), out);
      numbers("selected_index", Trees.map(selectors, Selector::field), out);
    }
    if (!linker.sharedConstants().isEmpty()) {
      ConstantSets.write(linker, Trees.map(rows, Row::mentions), out);
    }
    writeNames(objects, out);
  }

  private void writeNames(List<Row> objects, CWriter out) {
    List<String> titles = Trees.map(objects, row -> CWriter.stringLiteral(shortened(row.title())));
    int constructors = linker.program().constructors().size();
    out.table("static const char *const constructor_names[]", titles.subList(0, constructors));
    out.line("#ifdef FLITE_HEAP_PROFILE");
    out.table("static const char *const name_of[NUMBERS]", titles);
    out.line("#endif");
  }

  /** Keeps a name well inside C's limit on string literals. */
  private static String shortened(String name) {
    return Ascii.truncate(name, 500, "...");
  }

  private static void define(String macro, int value, CWriter out) {
    out.line("#define %s %d", macro, value);
  }

  private static void numbers(String name, List<Integer> values, CWriter out) {
    out.table(
        "static const " + Words.smallestType(values) + " " + name + "[]", Words.numerals(values));
  }
}
