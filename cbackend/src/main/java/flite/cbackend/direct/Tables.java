package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.math.IntMath;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.writer.CWriter;
import flite.cbackend.writer.ConstantSets;
import flite.core.Constructor;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.supercombinator.analysis.Selector;
import flite.supercombinator.lift.SharedWork;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Numbers the constructors and codes, and writes what the runtime looks up by number. The
 * constructors come first, then the {@link MachineCode}s, then the program's codes by {@link Role}.
 */
public final class Tables {
  /** What the tables say of one number. */
  private record Row(
      String label, int words, String title, Set<Global> mentions, List<Integer> raw, int group) {}

  /** The code of the frame that updates a thunk in tail position. It is the machine's own too. */
  private static final String UPDATE = "update";

  /** The group of the machine's own codes. The program's groups count from 1. */
  private static final int EVERY_GROUP = 0;

  /** Stands for the group of a code that has no label. */
  private static final int INTERPRETED = -1;

  private final Linker linker;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Role, Integer> firstNumbers = new EnumMap<>(Role.class);

  /** The labels of each group, in the order of their numbers. */
  private final ListMultimap<Integer, String> labels = ArrayListMultimap.create();

  public Tables(Linker linker, boolean hasTasks) {
    this.linker = linker;
    for (Constructor each : linker.program().constructors()) {
      rows.add(own(Words.number(each), linker.layouts().sizeOf(each), each.name()));
    }
    for (MachineCode each : MachineCode.values()) {
      if (hasTasks || !each.isForTasks()) {
        rows.add(own(each.label(), each.words(), each.title()));
      }
    }
    for (Role role : Role.values()) {
      firstNumbers.put(role, rows.size());
      if (role == Role.UPDATING_RETURN) {
        rows.add(own(UPDATE, 0, ""));
      }
      linker.codes(role).forEach(this::add);
    }
    codes().stream()
        .filter(row -> row.group() != INTERPRETED)
        .forEach(row -> labels.put(isSingle() ? 1 : row.group(), row.label()));
  }

  private static Row own(String label, int words, String title) {
    return new Row(label, words, title, Set.of(), List.of(), EVERY_GROUP);
  }

  private void add(Code code) {
    String title = Linker.sourceName(code.owner());
    rows.add(
        new Row(
            code.label(),
            code.words(),
            title,
            code.mentions(),
            code.raw(),
            linker.interpreter().filter(it -> it.has(code)).isPresent()
                ? INTERPRETED
                : linker.groups().of(code.owner())));
  }

  private List<Row> codes() {
    return rows.subList(linker.program().constructors().size(), rows.size());
  }

  /** A program's only group has all the codes, the machine's among them. */
  private boolean isSingle() {
    return linker.groups().count() == 1;
  }

  private int first(Role role) {
    return requireNonNull(firstNumbers.get(role));
  }

  /** Returns the name in C of each number. */
  public List<String> numbers() {
    return Trees.map(rows, Row::label);
  }

  boolean hasLabels(int group) {
    return labels.containsKey(group);
  }

  /** Defines a macro that applies its argument to each label of a group. */
  void writeLabels(String macro, int group, CWriter out) {
    out.macro(macro + "(X)", Trees.map(labels.get(group), label -> "X(" + label + ")"));
  }

  void write(Code start, CWriter out) {
    out.open("enum");
    out.fill(Trees.concat(numbers(), List.of("NUMBERS")), "");
    out.closeDeclaration();
    out.line("#define ENTRY %s", start.label());
    out.define("FIRST_CODE", linker.program().constructors().size());
    for (Role role : Role.values()) {
      out.define("FIRST_" + role, first(role));
    }
    out.define("SELECTOR_CODES", linker.codes(Role.SELECTOR).size());
    out.define("PACKED_TABLES", linker.image().hasPackedTables());
    linker.margins().write(out);
    writeGroups(out);

    List<Row> objects = rows.subList(0, first(Role.FIRST_OF_FRAMES));
    out.numbers("size_of", Trees.map(objects, Row::words));
    if (linker.margins().hasUnknownCalls() || linker.interpreter().isPresent()) {
      out.numbers("lacks", Trees.map(linker.codes(Role.ENTRY), linker::lacks));
    }
    if (!linker.selectors().isEmpty()) {
      List<Selector> selectors = List.copyOf(linker.selectors());
      out.numbers(
          "selected_constructor", Trees.map(selectors, each -> each.constructor().number()));
      out.numbers(
          "selected_index",
          Trees.map(
              selectors, each -> linker.layouts().position(each.constructor(), each.field())));
    }
    ConstantSets<Global> sets =
        new ConstantSets<>(linker.sharedConstants().keySet(), this::mentions);
    linker.interpreter().ifPresent(it -> it.writeData(numbers(), sets, out));
    sets.write(Trees.map(rows, Row::mentions), out);
    writeFloated(out);
    writeNames(objects, out);
    writeRawSlots(out);
  }

  private void writeFloated(CWriter out) {
    List<Integer> flags =
        Trees.map(
            List.copyOf(linker.sharedConstants().keySet()),
            each -> SharedWork.hasFloated(each) ? 1 : 0);
    out.define("FLOATED", flags.contains(1));
    if (flags.contains(1)) {
      out.numbers("has_floated", flags);
    }
  }

  /** Gives each code that heads a frame a list of its raw words, which ends in 0. */
  private void writeRawSlots(CWriter out) {
    List<Integer> slots = new ArrayList<>(List.of(0));
    Map<List<Integer>, Integer> lists = new HashMap<>(Map.of(List.of(), 0));
    List<Integer> starts =
        Trees.map(
            rows.subList(first(Role.FIRST_OF_FRAMES), rows.size()),
            row ->
                lists.computeIfAbsent(
                    row.raw(),
                    raw -> {
                      slots.addAll(raw);
                      slots.add(0);
                      return slots.size() - raw.size() - 1;
                    }));
    out.define("RAW_FRAMES", lists.size() > 1);
    if (lists.size() > 1) {
      out.numbers("raw_slots", slots);
      out.numbers("raw_slots_of", starts);
    }
  }

  /** Gives each code its place: its group in the high bits, and its index there in the low. */
  private void writeGroups(CWriter out) {
    out.define("GROUPS", linker.groups().count());
    writeLabels("MACHINE_CODES", EVERY_GROUP, out);
    if (isSingle()) {
      return;
    }
    int largest = labels.asMap().values().stream().mapToInt(Collection::size).max().orElseThrow();
    int bits = IntMath.log2(largest, RoundingMode.CEILING);
    Multiset<Integer> filled = HashMultiset.create();
    List<Integer> places = new ArrayList<>(Collections.nCopies(rows.size() - codes().size(), 0));
    codes().forEach(row -> places.add((row.group() << bits) + filled.add(row.group(), 1)));
    out.define("PLACE_BITS", bits);
    out.numbers("place_of", places);
  }

  /** A shared constant has no number if only code that can never run mentions it. */
  private Set<Global> mentions(Global name) {
    return linker.constants().shared().contains(name)
        ? Set.of()
        : Liveness.globals(linker.liveness().of(linker.program().definition(name).body()));
  }

  private void writeNames(List<Row> objects, CWriter out) {
    List<String> titles = Trees.map(objects, row -> CWriter.stringLiteral(shortened(row.title())));
    int constructors = linker.program().constructors().size();
    if (!linker.program().isTyped()) {
      out.table("static const char *const constructor_names[]", titles.subList(0, constructors));
    }
    out.line("#ifdef FLITE_HEAP_PROFILE");
    out.table("static const char *const name_of[NUMBERS]", titles);
    out.line("#endif");
  }

  /** Keeps a name well inside C's limit on string literals. */
  private static String shortened(String name) {
    return Ascii.truncate(name, 500, "...");
  }
}
