package flite.cbackend.direct;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Trees;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The data that is laid out at compile time: constant values, packed tables and messages. */
public final class StaticImage {
  /** C99 promises no longer a string literal. */
  private static final int LONGEST_LITERAL = 4095;

  /** Where a value is to be laid out. */
  private record Room(int start, Expr value) {}

  private final Linker linker;
  private final Deque<Room> unfilled = new ArrayDeque<>();
  private final List<String> words = new ArrayList<>();
  private final Map<Expr, String> addresses = new HashMap<>();
  private final List<Long> packed = new ArrayList<>();
  private final Map<Table, Integer> packedStarts = new HashMap<>();
  private final Map<String, String> longMessages = new LinkedHashMap<>();
  private final SortedMap<Integer, String> wordOwners = new TreeMap<>();
  private final SortedMap<Integer, String> packedOwners = new TreeMap<>();
  private final Map<Table, Global> firstMentions = new HashMap<>();

  StaticImage(Linker linker) {
    this.linker = linker;
  }

  /** Returns the word for an atom that is no variable, or for a table that is static data. */
  public String word(Expr closed) {
    String word = reserve(closed);
    while (!unfilled.isEmpty()) {
      Room room = unfilled.remove();
      List<String> contents =
          linker.contents(room.value(), this::reserve, real -> bitsOf((Real) real));
      for (int i = 0; i < contents.size(); i++) {
        words.set(room.start() + i, contents.get(i));
      }
    }
    return word;
  }

  private String reserve(Expr closed) {
    if (closed instanceof Literal literal && !linker.flow().isWide(literal.value())) {
      return (linker.program().isTyped() ? "SMALL(" : "INT(") + literal.value() + ")";
    }
    if (closed instanceof Construct construct) {
      return Words.header(construct.constructor());
    }
    if (closed instanceof Global name && linker.constants().shared().contains(name)) {
      return "constant[" + linker.sharedConstant(name) + "]";
    }
    String address = addresses.get(closed);
    return address != null ? address : closed.isNumber() ? box(closed) : layOut(closed);
  }

  /** An integer's box is used only where the C compiler finds that it does not fit a word. */
  private String box(Expr number) {
    String address = "TAGGED(data + " + words.size() + ", TAG_BOXED)";
    if (number instanceof Real real) {
      String bits = bitsOf(real);
      Collections.addAll(
          words, "RAW(REAL_WORDS)", "LOW_WORD(" + bits + ")", "HIGH_WORD(" + bits + ")");
    } else {
      String integer = Words.integer(((Literal) number).value());
      Collections.addAll(words, "RAW(1)", integer);
      address = "TAG_OR(" + integer + ", " + address + ")";
    }
    addresses.put(number, address);
    return address;
  }

  private static String bitsOf(Real real) {
    return "0x%xULL".formatted(Double.doubleToRawLongBits(real.value()));
  }

  private String layOut(Expr closed) {
    Expr value = closed;
    if (closed instanceof Global name && linker.program().definition(name).arity() == 0) {
      value = linker.program().definition(name).body();
      if (value.isAtom() || value instanceof Table) {
        return reserve(value);
      }
    }
    int start = words.size();
    String address = "TAGGED(data + " + start + ", " + Words.tag(value) + ")";
    addresses.put(closed, address);
    noteOwner(closed, start, wordOwners);
    if (value instanceof Table table) {
      words.addAll(Collections.nCopies(2 * table.values().length(), ""));
      for (int i = 0, at = start; i < table.values().length(); i++, at += 2) {
        words.set(at, reserve(new Literal(table.values().get(i))));
        words.set(at + 1, "TAGGED(data + " + (at + 2) + ", TAG_CONS)");
      }
      words.set(start + 2 * table.values().length() - 1, Words.header(Constructor.NIL));
      return address;
    }
    // The room is taken first, since the fields may be laid out after it, or point back to it.
    words.addAll(Collections.nCopies(linker.layouts().sizeOf(value), ""));
    unfilled.add(new Room(start, value));
    return address;
  }

  /** Equal tables are laid out once, and count for the first definition that has one. */
  private void noteOwner(Expr nameOrTable, int start, SortedMap<Integer, String> owners) {
    if (firstMentions.isEmpty() && nameOrTable instanceof Table) {
      for (Definition each : linker.program().definitions().values()) {
        Trees.all(each.body(), Table.class)
            .forEach(table -> firstMentions.putIfAbsent(table, each.name()));
      }
    }
    Global owner =
        nameOrTable instanceof Global name
            ? name
            : firstMentions.getOrDefault(nameOrTable, linker.program().entry());
    String stem = NewDefinitions.stem(owner.name());
    if (owners.isEmpty() || !stem.equals(owners.get(owners.lastKey()))) {
      owners.put(start, stem);
    }
  }

  /** Packs a table, and returns what a thunk that unpacks it holds: where it starts and ends. */
  public List<Expr> bounds(Table table) {
    int start =
        packedStarts.computeIfAbsent(
            table,
            unused -> {
              noteOwner(table, packed.size(), packedOwners);
              packed.addAll(table.values().asList());
              return packed.size() - table.values().length();
            });
    return List.of(new Literal(start), new Literal(start + (long) table.values().length()));
  }

  boolean hasPackedTables() {
    return !packed.isEmpty();
  }

  /** Returns a C string. */
  public String message(String text) {
    return text.getBytes(UTF_8).length <= LONGEST_LITERAL
        ? CWriter.stringLiteral(text)
        : longMessages.computeIfAbsent(text, unused -> "message_" + longMessages.size());
  }

  void write(CWriter out) {
    if (!words.isEmpty()) {
      out.line("#if HAS_RUNTIME");
      out.table("CENTRAL const Word data[" + words.size() + "]", words, wordOwners);
      out.line("#else");
      out.line("extern CENTRAL const Word data[];");
      out.line("#endif");
    }
    if (hasPackedTables()) {
      out.numbers("packed", packed, packedOwners);
    }
    longMessages.forEach(
        (text, name) -> {
          List<String> characters = new ArrayList<>();
          for (byte b : (text + '\0').getBytes(UTF_8)) {
            characters.add(String.format("'\\%o'", b & 0xff));
          }
          out.table("static const char " + name + "[]", characters);
        });
  }
}
