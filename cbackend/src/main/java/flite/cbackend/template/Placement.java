package flite.cbackend.template;

import flite.cbackend.writer.CWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Where static data lies, how much room a step may take, and how fixed nodes are spelled in C. */
final class Placement {
  static final int ARITY_BITS = 6;

  /** The largest arity that a FUN node has room for. */
  static final int WIDE = (1 << ARITY_BITS) - 1;

  private static final int USUAL_HEAP_MARGIN = 32;

  private final TemplateProgram program;
  private final List<Integer> staticOffsets = new ArrayList<>();
  private final int widest;

  Placement(TemplateProgram program) {
    this.program = program;
    int offset = 0;
    for (List<Node> application : program.statics()) {
      staticOffsets.add(offset);
      offset += application.size();
    }
    widest = findWidest(program);
  }

  private static int findWidest(TemplateProgram program) {
    int widest = 0;
    for (var constructor : program.families().constructors()) {
      widest = Math.max(widest, program.node(constructor).arity());
    }
    for (Supercombinator code : program.code().values()) {
      widest = Math.max(widest, code.parameters().size());
      for (List<Node> application : code.body().applications().values()) {
        widest = Math.max(widest, application.size());
      }
      if (code.body().ending() instanceof Body.Spine spine) {
        widest = Math.max(widest, spine.nodes().size());
      }
    }
    return widest;
  }

  /** Returns a bound on every arity, and on the length of every application and spine. */
  int widest() {
    return widest;
  }

  /** Returns how many words of heap any step may take without asking. */
  int heapMargin() {
    return Math.max(USUAL_HEAP_MARGIN, widest);
  }

  int offset(Node.Static place) {
    return staticOffsets.get(place.index());
  }

  /** Returns the C name of a FUN node's number. */
  String label(int number) {
    return "n" + number + "_" + CWriter.identifierPart(program.names().get(number));
  }

  /** Returns any node but a local one as a C constant. */
  String spell(Node node) {
    if (node instanceof Node.Int integer) {
      return "INT_NODE(INT(" + integer.value() + "))";
    }
    if (node instanceof Node.Fun function) {
      return "FUN(" + Math.min(function.arity(), WIDE) + ", " + label(function.number()) + ")";
    }
    if (node instanceof Node.Table table) {
      return "TABLE(" + table.offset() + ")";
    }
    return "STATIC(" + offset((Node.Static) node) + ")";
  }

  /** Returns the words of an application as they lie in memory: head last, and marked. */
  static List<String> words(List<Node> application, Function<Node, String> spelling) {
    List<String> words = new ArrayList<>(application.size());
    for (int i = application.size() - 1; i >= 0; i--) {
      words.add(spelling.apply(application.get(i)) + (i == 0 ? " + LAST" : ""));
    }
    return words;
  }
}
