package flite.cbackend.direct;

import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Real;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.core.WordSize;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says where a constructor keeps each field. One that is only ever given an evaluated real holds it
 * raw, if a real is known to fill one word. Such fields come first, after a word that has the
 * collector skip them:
 *
 * <pre>Body 1.5 name 2.5   ==>   CON(Body), RAW(2), 1.5, 2.5, name</pre>
 */
final class Layouts {
  private static final BitSet NONE = new BitSet();

  private final Flow flow;
  private final Map<Constructor, BitSet> raw = new HashMap<>();

  Layouts(Program program, Flow flow, boolean mayBeRaw) {
    this.flow = flow;
    if (mayBeRaw && program.isTyped() && program.wordSize() == WordSize.BITS_64) {
      for (Definition each : program.definitions().values()) {
        Trees.forEach(each.body(), this::survey);
      }
    }
  }

  private void survey(Expr node) {
    if (node instanceof Construct data && Words.isBoxed(data.constructor())) {
      BitSet fields = candidates(data.constructor());
      for (int i = 0; i < data.fields().size(); i++) {
        fields.set(i, fields.get(i) && isReal(data.fields().get(i)));
      }
    } else if (node instanceof Let let && let.variable().isPinned()) {
      // The collector evaluates these, and cannot make a box.
      Selector.of(let.value()).ifPresent(it -> candidates(it.constructor()).clear(it.field()));
    } else if (node instanceof LetRec let) {
      let.bindings().stream()
          .flatMap(each -> Selector.of(each.value()).stream())
          .forEach(it -> candidates(it.constructor()).clear(it.field()));
    }
  }

  private BitSet candidates(Constructor constructor) {
    return raw.computeIfAbsent(
        constructor,
        unused -> {
          BitSet all = new BitSet();
          all.set(0, Words.isBoxed(constructor) ? constructor.arity() : 0);
          return all;
        });
  }

  private boolean isReal(Expr atom) {
    return atom instanceof Real
        || (atom instanceof Var variable
            && !flow.mayBeThunk(variable)
            && flow.of(variable).mayBeReal()
            && flow.of(variable).isSurely(Kind.REAL));
  }

  private BitSet rawFields(Constructor constructor) {
    return raw.getOrDefault(constructor, NONE);
  }

  boolean isRaw(Constructor constructor, int field) {
    return rawFields(constructor).get(field);
  }

  /** Returns a selector that the collector can evaluate, if the expression is one. */
  Optional<Selector> selector(Expr expr) {
    return Selector.of(expr).filter(it -> !isRaw(it.constructor(), it.field()));
  }

  /** Returns where a field is, counting from the word after the header. */
  int position(Constructor constructor, int field) {
    BitSet fields = rawFields(constructor);
    int rawBefore = fields.get(0, field).cardinality();
    return fields.isEmpty()
        ? field
        : 1 + (fields.get(field) ? rawBefore : fields.cardinality() + field - rawBefore);
  }

  /** Returns the C for a field of a value. */
  String field(String value, Constructor constructor, int field) {
    if (!Words.isBoxed(constructor)) {
      return "CONS(" + value + ")[" + field + "]";
    }
    String word = "BOXED(" + value + ")[" + (1 + position(constructor, field)) + "]";
    return isRaw(constructor, field) ? "real_of_bits(" + word + ")" : word;
  }

  /** Returns the words of an object, given the C for an atom as a word, and for a real's bits. */
  List<String> words(Construct data, Function<Expr, String> word, Function<Expr, String> bits) {
    Constructor constructor = data.constructor();
    BitSet fields = rawFields(constructor);
    List<String> words = new ArrayList<>();
    if (Words.isBoxed(constructor)) {
      words.add(Words.header(constructor));
    }
    if (!fields.isEmpty()) {
      words.add("RAW(" + fields.cardinality() + ")");
      fields.stream().forEach(i -> words.add(bits.apply(data.fields().get(i))));
    }
    for (int i = fields.nextClearBit(0); i < constructor.arity(); i = fields.nextClearBit(i + 1)) {
      words.add(word.apply(data.fields().get(i)));
    }
    return words;
  }

  int sizeOf(Constructor constructor) {
    return constructor.arity()
        + (Words.isBoxed(constructor) ? 1 : 0)
        + (rawFields(constructor).isEmpty() ? 0 : 1);
  }

  /** Returns the size of a constructor, a closure, or a function that captures nothing. */
  int sizeOf(Expr value) {
    if (value instanceof Construct construct) {
      return sizeOf(construct.constructor());
    }
    return 1 + (value instanceof Apply closure ? closure.arguments().size() : 0);
  }
}
