package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The C variables of one block, and the C for the atoms and operations that stand in it. */
final class Locals {
  private final Linker linker;
  private final Map<Var, String> names = new HashMap<>();
  private final List<String> declared = new ArrayList<>();

  Locals(Linker linker) {
    this.linker = linker;
  }

  /** Returns an identifier made of a prefix that keeps it unique and what C can keep of a name. */
  static String spell(String prefix, Var variable) {
    String name = CWriter.identifierPart(variable.name());
    return name.isEmpty() ? prefix : prefix + "_" + name;
  }

  /** Makes a variable stand for a C variable that is declared outside the block. */
  void borrow(Var variable, String name) {
    names.put(variable, name);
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
    boolean inspects = operation.primitive() == Primitive.TAG_OF;
    return operation
        .primitive()
        .inC(
            Trees.map(
                operation.operands(),
                each -> inspects ? "TAG_OF(" + word(each) + ")" : word(each)));
  }

  /** Returns the word for an atom, or for an operation whose guard has been checked. */
  String value(Expr simple) {
    if (!(simple instanceof Operation operation)) {
      return word(simple);
    }
    return isTest(operation) ? "TRUTH(" + inC(operation) + ")" : inC(operation);
  }

  static boolean isTest(Expr expr) {
    return expr instanceof Operation operation
        && operation.primitive().sort() == Primitive.Sort.TEST;
  }

  boolean mayBeThunk(Expr atom) {
    return atom instanceof Var variable
        ? linker.flow().of(variable).mayBeThunk()
        : atom instanceof Global name && linker.constants().shared().contains(name);
  }
}
