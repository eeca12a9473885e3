package flite.cbackend.direct;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Signature.Representation;
import flite.core.Trees;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The C variables of one block, and the C for the atoms and operations that stand in it. Where a
 * value must change its {@link Storage}, asking for it writes the statement that converts it.
 */
final class CVariables {

  /** What the scopes of one block share. */
  private static final class Shared {
    final CWriter out = new CWriter(2);
    final ListMultimap<String, String> declared =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    int boxedWords;
  }

  private final Linker linker;
  private final Shared block;
  private final Map<Var, String> names = new HashMap<>();
  private final Set<Var> captured = new HashSet<>();
  private final Set<Var> small = new HashSet<>();

  CVariables(Linker linker) {
    this(linker, new Shared());
  }

  private CVariables(Linker linker, Shared block) {
    this.linker = linker;
    this.block = block;
  }

  /** Returns a scope in the same block, in which every variable gets a C variable of its own. */
  CVariables inner() {
    return new CVariables(linker, block);
  }

  /** Returns where the block's statements go. */
  CWriter out() {
    return block.out;
  }

  /** Returns an identifier made of a prefix that keeps it unique and what C can keep of a name. */
  private static String spell(String prefix, String wanted) {
    String name = CWriter.identifierPart(wanted);
    return name.isEmpty() ? prefix : prefix + "_" + name;
  }

  /** Returns C variables for a function's parameters, which the prefix keeps unique. */
  static List<String> parameters(String prefix, Definition function) {
    return IntStream.range(0, function.arity())
        .mapToObj(i -> spell(prefix + "p" + i, function.parameters().get(i).name()))
        .toList();
  }

  /** Makes variables stand for C variables that are declared outside the block. */
  void borrow(List<Var> variables, List<String> outside) {
    for (int i = 0; i < variables.size(); i++) {
      names.put(variables.get(i), outside.get(i));
    }
  }

  /** Notes that variables come out of a thunk, and so are words here. */
  void capture(List<Var> variables) {
    captured.addAll(variables);
  }

  /** Writes code in which some words have been found to be small integers. */
  void assumingSmall(Collection<Var> variables, Runnable writing) {
    small.addAll(variables);
    writing.run();
    small.clear();
  }

  Storage storage(Var variable) {
    return captured.contains(variable) ? Storage.WORD : linker.unboxing().of(variable);
  }

  String name(Var variable) {
    return names.computeIfAbsent(variable, unused -> temporary(storage(variable), variable.name()));
  }

  String temporary(Storage storage, String name) {
    String unique = spell("v" + block.declared.size(), name);
    block.declared.put(storage.cType(), unique);
    return unique;
  }

  /** Returns the C variables by their C types. */
  ListMultimap<String, String> declared() {
    return block.declared;
  }

  /** Returns the path once it has counted the boxes that have been written since it last did. */
  Path settle(Path path) {
    Path after = path.allocating(block.boxedWords);
    block.boxedWords = 0;
    return after;
  }

  String word(Expr atom) {
    return as(Storage.WORD, atom);
  }

  /** Returns a C variable or a constant that holds an atom in some storage. */
  String as(Storage wanted, Expr atom) {
    if (atom instanceof Literal literal && wanted != Storage.WORD) {
      return Words.integer(literal.value());
    } else if (atom instanceof Real real && wanted == Storage.REAL) {
      return CWriter.number(real.value());
    }
    if (storageOf(atom) == wanted) {
      return atom instanceof Var variable ? name(variable) : linker.image().word(atom);
    }
    String converted = temporary(wanted, atom instanceof Var variable ? variable.name() : "");
    put(converted, wanted, atom);
    return converted;
  }

  private Storage storageOf(Expr atom) {
    return atom instanceof Var variable ? storage(variable) : Storage.WORD;
  }

  private boolean mayBeWide(Expr simple) {
    return linker.flow().mayBeWide(simple) && !(simple instanceof Var it && small.contains(it));
  }

  /** Assigns an atom, or an operation whose guard has been checked. */
  void put(String target, Storage wanted, Expr simple) {
    if (simple instanceof Operation operation) {
      String value = isTest(operation) ? "TRUTH(" + inC(operation) + ")" : inC(operation);
      convert(
          target,
          wanted,
          value,
          linker.unboxing().of(operation.signature().result()),
          mayBeWide(simple));
    } else if (simple.isNumber()) {
      block.out.line(
          "%s = %s;",
          target,
          as(simple instanceof Real && wanted == Storage.INTEGER ? Storage.WORD : wanted, simple));
    } else {
      convert(target, wanted, as(storageOf(simple), simple), storageOf(simple), mayBeWide(simple));
    }
  }

  /**
   * Assigns a C expression that is in another storage, or the same. Only code that can never run
   * takes an integer for a real, or the reverse.
   */
  void convert(String target, Storage wanted, String value, Storage has, boolean mayBeWide) {
    if (has == Storage.WORD && wanted != Storage.WORD) {
      block.out.line(
          "%s = %s(%s);",
          target, wanted == Storage.REAL ? "REAL_OF" : mayBeWide ? "INTEGER_OF" : "UNTAG", value);
    } else if (wanted != Storage.WORD || has == Storage.WORD) {
      block.out.line("%s = %s;", target, value);
    } else if (has == Storage.INTEGER && !mayBeWide) {
      block.out.line("%s = TAG(%s);", target, value);
    } else {
      block.out.line("BOX_%s(%s, %s);", has, target, value);
      block.boxedWords += has == Storage.REAL ? Margins.REAL_BOX : Margins.INTEGER_BOX;
    }
  }

  /** Returns the C for an operation whose guard has been checked: a truth value for a test. */
  String inC(Operation operation) {
    List<String> operands =
        comparesWords(operation)
            ? Trees.map(operation.operands(), this::word)
            : operands(operation);
    return linker.profile().around(operation.primitive(), operation.primitive().inC(operands));
  }

  List<String> operands(Operation operation) {
    Iterator<Representation> next = operation.signature().operands().iterator();
    return Trees.map(operation.operands(), each -> operand(each, next.next()));
  }

  String operand(Expr atom, Representation representation) {
    return switch (representation) {
      case TAG -> tagOf(atom);
      case CELLS, BYTES -> "CONTENTS(" + word(atom) + ")";
      case INTEGER, REAL, LAZY, TRUTH, CELL, VALUE, RETURNED ->
          as(linker.unboxing().of(representation), atom);
    };
  }

  private String tagOf(Expr atom) {
    if (storageOf(atom) != Storage.WORD) {
      return "INT(INTEGER_TAG)";
    }
    if (linker.program().isTyped()
        && atom instanceof Var variable
        && linker.flow().of(variable).isSurely(Kind.CONSTRUCTOR)) {
      return "INT(" + new TagTests(linker, linker.flow().of(variable)).number(name(variable)) + ")";
    }
    return "TAG_OF(" + word(atom) + ")";
  }

  /** Small integers are in the same order as their words, and none has the word of a box. */
  private boolean comparesWords(Operation operation) {
    List<Expr> operands = operation.operands();
    if (!linker.program().isTyped()
        || operands.stream().anyMatch(each -> storageOf(each) != Storage.WORD)) {
      return false;
    }
    return switch (operation.primitive()) {
      case EQUAL, NOT_EQUAL -> !operands.stream().allMatch(this::mayBeWide);
      case LESS, AT_MOST, GREATER, AT_LEAST, BELOW -> operands.stream().noneMatch(this::mayBeWide);
      default -> false;
    };
  }

  static boolean isTest(Expr expr) {
    return expr instanceof Operation operation && operation.signature().isTest();
  }
}
