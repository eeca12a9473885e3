package flite.cbackend.template;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.cbackend.writer.CWriter;
import flite.cbackend.writer.ConstantSets;
import flite.core.Constructor;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the counts and tables that describe a program to the runtime's files. */
final class DataWriter {
  private final TemplateProgram program;
  private final Placement placement;
  private final CWriter out;

  DataWriter(TemplateProgram program, Placement placement, CWriter out) {
    this.program = program;
    this.placement = placement;
    this.out = out;
  }

  void write(Node entry) {
    writeCounts();
    writeNumbers(entry);
    writeConstructors();
    writeStatics();
    if (!program.tables().bytes().isEmpty()) {
      out.define("LONG_LITERAL", LiteralTables.LONG_LITERAL);
      out.define("HAS_LONG_LITERALS", program.tables().hasLongLiterals());
      table("unsigned char tables", program.tables().bytes());
    }
    writeConstantSets();
    writeWideArities();
    writeSelectors();
  }

  private void writeCounts() {
    out.define("FIRST_CONSTRUCTOR", Families.FIRST_NUMBER);
    out.define("FIRST_CONSTANT", program.firstConstant());
    out.define("FIRST_CODE", program.firstCode());
    out.define("FIRST_TABLE", program.names().size());
    out.define("SELECTOR_COUNT", program.selectors().size());
    out.define("TABLE_BYTES", program.tables().bytes().size());
    out.define("WIDEST", placement.widest());
    out.define("HEAP_MARGIN", placement.heapMargin());
    out.define("USES_TAGS", usesTags());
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
    labels.fill(forEachNumber(placement::label), "");
    out.verbatim(labels.toString());
    out.line("};");
    out.blankLine();
    defineNode("ENTRY_NODE", entry);
    defineNode("FALSE_NODE", program.node(Constructor.FALSE));
    defineNode("TRUE_NODE", program.node(Constructor.TRUE));
    defineNode("NIL_NODE", program.node(Constructor.NIL));
    defineNode("CONS_NODE", program.node(Constructor.CONS));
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
    out.numbers("constructor_tags", Trees.map(constructors, Constructor::number));
  }

  private void writeStatics() {
    List<String> words = new ArrayList<>();
    program.statics().forEach(each -> words.addAll(Placement.words(each, placement::spell)));
    table("Word statics", words);
  }

  /** Static data never leads to a shared constant, so only code mentions one. */
  private void writeConstantSets() {
    SetMultimap<Integer, Integer> mentions = LinkedHashMultimap.create();
    program.code().forEach((number, code) -> noteMentions(number, code.body(), mentions));
    List<Integer> constants =
        IntStream.range(program.firstConstant(), program.firstCode()).boxed().toList();
    new ConstantSets<>(constants, mentions::get).write(forEachNumber(List::of), out);
    out.blankLine();
  }

  private static void noteMentions(int number, Body body, SetMultimap<Integer, Integer> mentions) {
    for (Node node : body.nodes()) {
      if (node instanceof Node.Fun function) {
        mentions.put(number, function.number());
      }
    }
    // A case leaves only its first alternative on the stack, which stands for all of them.
    if (body.ending() instanceof Body.Spine spine
        && spine.fence().isPresent()
        && spine.fence().get().wanted() instanceof Body.Constructors range) {
      int first = ((Node.Fun) spine.nodes().get(spine.fence().get().scrutineeLength())).number();
      for (int i = 1; i <= range.count(); i++) {
        mentions.put(first, first + i);
      }
    }
  }

  private void writeWideArities() {
    Map<Integer, Object> arities = new TreeMap<>();
    List<Node.Fun> functions =
        new ArrayList<>(Trees.map(program.families().constructors(), program::node));
    program
        .code()
        .forEach((number, code) -> functions.add(new Node.Fun(code.parameters().size(), number)));
    functions.stream()
        .filter(function -> function.arity() > Placement.WIDE)
        .forEach(function -> arities.put(function.number(), function.arity()));
    if (placement.widest() >= Placement.WIDE) {
      lookup("wide_arity", arities, "WIDE");
    }
  }

  private void writeSelectors() {
    Map<Integer, Object> selections = new TreeMap<>();
    program
        .selectors()
        .forEach(
            (number, selector) -> {
              String constructor = placement.label(program.node(selector.constructor()).number());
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
        (number, result) -> out.line("case %s: return %s;", placement.label(number), result));
    out.line("default: return %s;", otherwise);
    out.close();
    out.close();
    out.blankLine();
  }

  private <T> List<T> forEachNumber(IntFunction<T> item) {
    return IntStream.range(0, program.names().size()).mapToObj(item).toList();
  }

  private void defineNode(String macro, Node node) {
    out.line("#define %s %s", macro, placement.spell(node));
  }

  /** C has no empty arrays, so a table without items gets a zero. */
  private void table(String typeAndName, List<?> items) {
    out.table(
        "static const " + typeAndName + "[]",
        items.isEmpty() ? List.of("0") : Trees.map(items, String::valueOf));
    out.blankLine();
  }
}
