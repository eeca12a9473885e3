package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Signature.Representation;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The C variables of one block, and the C for the atoms and operations that stand in it. */
final class CVariables {
  private final Linker linker;
  private final Map<Var, String> names = new HashMap<>();
  private final List<String> declared;

  CVariables(Linker linker) {
    this(linker, new ArrayList<>());
  }

  private CVariables(Linker linker, List<String> declared) {
    this.linker = linker;
    this.declared = declared;
  }

  /** Returns a scope in the same block, in which every variable gets a C variable of its own. */
  CVariables inner() {
    return new CVariables(linker, declared);
  }

  /** Returns an identifier made of a prefix that keeps it unique and what C can keep of a name. */
  private static String spell(String prefix, Var variable) {
    String name = CWriter.identifierPart(variable.name());
    return name.isEmpty() ? prefix : prefix + "_" + name;
  }

  /** Returns C variables for a function's parameters, which the prefix keeps unique. */
  static List<String> parameters(String prefix, Definition function) {
    return IntStream.range(0, function.arity())
        .mapToObj(i -> spell(prefix + "p" + i, function.parameters().get(i)))
        .toList();
  }

  /** Makes variables stand for C variables that are declared outside the block. */
  void borrow(List<Var> variables, List<String> outside) {
    for (int i = 0; i < variables.size(); i++) {
      names.put(variables.get(i), outside.get(i));
    }
  }

  String name(Var variable) {
    return names.computeIfAbsent(
        variable,
        unused -> {
          declared.add(spell("v" + declared.size(), variable));
          return Trees.last(declared);
        });
  }

  List<String> declared() {
    return declared;
  }

  String word(Expr atom) {
    return atom instanceof Var variable ? name(variable) : linker.image().word(atom);
  }

  /** Returns the C for an operation whose guard has been checked: a truth value for a test. */
  String inC(Operation operation) {
    List<String> operands = new ArrayList<>();
    for (Representation representation : operation.signature().operands()) {
      String word = word(operation.operands().get(operands.size()));
      operands.add(representation == Representation.TAG ? "TAG_OF(" + word + ")" : word);
    }
    return operation.primitive().inC(operands);
  }

  /** Returns the word for an atom, or for an operation whose guard has been checked. */
  String value(Expr simple) {
    if (!(simple instanceof Operation operation)) {
      return word(simple);
    }
    return isTest(operation) ? "TRUTH(" + inC(operation) + ")" : inC(operation);
  }

  static boolean isTest(Expr expr) {
    return expr instanceof Operation operation && operation.signature().isTest();
  }
}
