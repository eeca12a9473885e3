package flite.cbackend.template;

import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Primitive;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the counts and tables that describe a program to the runtime's files. */
final class DataWriter {
  private final TemplateProgram program;
  private final Layout layout;
  private final CWriter out;

  DataWriter(TemplateProgram program, Layout layout, CWriter out) {
    this.program = program;
    this.layout = layout;
    this.out = out;
  }

  void write(Node entry) {
    writeCounts();
    writeNumbers(entry);
    writeConstructors();
    writeStatics();
    if (!program.tables().bytes().isEmpty()) {
      define("LONG_LITERAL", LiteralTables.LONG_LITERAL);
      define("HAS_LONG_LITERALS", program.tables().hasLongLiterals() ? 1 : 0);
      table("unsigned char tables", program.tables().bytes());
    }
    if (program.constantCount() > 0) {
      writeConstantSets(new ConstantSets(program));
    }
    writeWideArities();
    writeSelectors();
  }

  private void writeCounts() {
    define("CONSTRUCTOR_COUNT", program.families().constructors().size());
    define("CONSTANT_COUNT", program.constantCount());
    define("CODE_COUNT", program.code().size());
    define("SELECTOR_COUNT", program.selectors().size());
    define("TABLE_BYTES", program.tables().bytes().size());
    define("WIDEST", layout.widest());
    define("HEAP_MARGIN", layout.heapMargin());
    define("USES_TAGS", usesTags() ? 1 : 0);
    define("INTEGER_TAG", "(" + Primitive.INTEGER_TAG + ")");
    define("FUNCTION_TAG", "(" + Primitive.FUNCTION_TAG + ")");
    out.blankLine();
  }

  private boolean usesTags() {
    return program.code().values().stream()
        .flatMap(code -> code.body().fence().stream())
        .anyMatch(fence -> fence.wanted() == Body.Value.TAG);
  }

  private void writeNumbers(Node entry) {
    out.line("enum {");
    CWriter labels = new CWriter(1);
    labels.fill(forEachNumber(layout::label), "");
    out.verbatim(labels.toString());
    out.line("};");
    out.blankLine();
    define("ENTRY_NODE", layout.spell(entry));
    define("FALSE_NODE", layout.spell(program.node(Constructor.FALSE)));
    define("TRUE_NODE", layout.spell(program.node(Constructor.TRUE)));
    define("NIL_NODE", layout.spell(program.node(Constructor.NIL)));
    define("CONS_NODE", layout.spell(program.node(Constructor.CONS)));
    out.blankLine();
    out.line("#ifdef FLITE_HEAP_PROFILE");
    table("char *const number_names", Trees.map(program.names(), CWriter::stringLiteral));
    out.line("#endif");
    out.blankLine();
  }

  private void writeConstructors() {
    List<Constructor> constructors = program.families().constructors();
    table(
        "char *const constructor_names",
        Trees.map(constructors, each -> CWriter.stringLiteral(each.name())));
    numbers("constructor_tags", Trees.map(constructors, Constructor::number));
  }

  private void writeStatics() {
    List<String> words = new ArrayList<>();
    program.statics().forEach(each -> words.addAll(Layout.words(each, layout::spell)));
    table("Word statics", words);
  }

  private void writeConstantSets(ConstantSets sets) {
    List<Integer> starts = new ArrayList<>();
    List<Integer> members = new ArrayList<>();
    for (Set<Integer> union : sets.unions()) {
      starts.add(members.size());
      members.addAll(union);
      members.add(ConstantSets.EMPTY);
    }
    define("SET_COUNT", sets.count());
    out.line("typedef %s SetIndex;", typeFor(sets.count()));
    table("SetIndex set_of_number", forEachNumber(sets::setOf));
    table("SetIndex union_members", members);
    numbers("union_starts", starts);
  }

  private void writeWideArities() {
    Map<Integer, Object> arities = new TreeMap<>();
    List<Node.Fun> functions =
        new ArrayList<>(Trees.map(program.families().constructors(), program::node));
    program
        .code()
        .forEach((number, code) -> functions.add(new Node.Fun(code.parameters().size(), number)));
    functions.stream()
        .filter(function -> function.arity() > Layout.WIDE)
        .forEach(function -> arities.put(function.number(), function.arity()));
    if (layout.widest() >= Layout.WIDE) {
      lookup("wide_arity", arities, "WIDE");
    }
  }

  private void writeSelectors() {
    Map<Integer, Object> selections = new TreeMap<>();
    program
        .selectors()
        .forEach(
            (number, selector) -> {
              String constructor = layout.label(program.node(selector.constructor()).number());
              selections.put(number, "PACK(" + constructor + ", " + selector.field() + ")");
            });
    if (!selections.isEmpty()) {
      out.comment(
          "The constructor and field that a supercombinator selects, if that is all it does.");
      lookup("selection_of", selections, "0");
    }
  }

  private void lookup(String function, Map<Integer, Object> results, String otherwise) {
    out.open("static Word %s(Word number)", function);
    out.open("switch (number)");
    results.forEach(
        (number, result) -> out.line("case %s: return %s;", layout.label(number), result));
    out.line("default: return %s;", otherwise);
    out.close();
    out.close();
    out.blankLine();
  }

  private <T> List<T> forEachNumber(IntFunction<T> item) {
    return IntStream.range(0, program.names().size()).mapToObj(item).toList();
  }

  private void define(String macro, Object value) {
    out.line("#define %s %s", macro, value);
  }

  private void numbers(String name, List<Integer> values) {
    table(typeFor(values.stream().reduce(0, Math::max)) + " " + name, values);
  }

  private static String typeFor(int largest) {
    return largest <= 0xff ? "uint8_t" : largest <= 0xffff ? "uint16_t" : "uint32_t";
  }

  /** C has no empty arrays, so a table without items gets a zero. */
  private void table(String typeAndName, List<?> items) {
    out.table(
        "static const " + typeAndName + "[]",
        items.isEmpty() ? List.of("0") : Trees.map(items, String::valueOf));
    out.blankLine();
  }
}
