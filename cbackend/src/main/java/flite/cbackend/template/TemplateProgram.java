package flite.cbackend.template;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.cbackend.template.Node.Fun;
import flite.core.Constructor;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A program as the template machine holds it, filled in by the {@link CaseLifter}. It hands out the
 * numbers of FUN nodes in the order that {@code node.h} gives: constructors, constants, then code.
 */
final class TemplateProgram {
  private final Families families;
  private final List<String> names = new ArrayList<>(List.of("(under evaluation)"));
  private final NavigableMap<Integer, Supercombinator> code = new TreeMap<>();
  private final Map<Integer, Selector> selectors = new TreeMap<>();
  private final List<ImmutableList<Node>> statics = new ArrayList<>();
  private final LiteralTables tables = new LiteralTables();
  private int constantCount;

  TemplateProgram(Families families) {
    this.families = families;
    families.constructors().forEach(constructor -> names.add(constructor.name()));
  }

  /** A constructor takes its fields, and then the first alternative of a case. */
  Fun node(Constructor constructor) {
    return new Fun(constructor.arity() + 1, families.number(constructor));
  }

  Fun addConstant(String name) {
    checkState(names.size() == firstCode(), "constants are numbered before code");
    constantCount++;
    return new Fun(0, addNumber(name));
  }

  /** Returns the next number, which the caller must {@link #define}. */
  int addNumber(String name) {
    names.add(name);
    return names.size() - 1;
  }

  /** Gives a number its code. One fallback may have several numbers. */
  void define(int number, Supercombinator supercombinator) {
    code.put(number, supercombinator);
  }

  Fun add(String name, Supercombinator supercombinator) {
    int number = addNumber(name);
    define(number, supercombinator);
    return new Fun(supercombinator.parameters().size(), number);
  }

  void markSelector(Fun function, Selector selector) {
    selectors.put(function.number(), selector);
  }

  /** Returns a place for a head normal form, which the caller must {@link #fill}. */
  Node.Static addStatic() {
    statics.add(ImmutableList.of());
    return new Node.Static(statics.size() - 1);
  }

  void fill(Node.Static place, ImmutableList<Node> application) {
    statics.set(place.index(), application);
  }

  Families families() {
    return families;
  }

  LiteralTables tables() {
    return tables;
  }

  int firstConstant() {
    return Families.FIRST_NUMBER + families.constructors().size();
  }

  int firstCode() {
    return firstConstant() + constantCount;
  }

  /**
   * Returns, for each number, the name of the constructor or of the function that it is part of.
   */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  NavigableMap<Integer, Supercombinator> code() {
    return Collections.unmodifiableNavigableMap(code);
  }

  Supercombinator code(int number) {
    return requireNonNull(code.get(number));
  }

  Map<Integer, Selector> selectors() {
    return Collections.unmodifiableMap(selectors);
  }

  /** Returns the applications, each with its head first, that exist before the program starts. */
  List<ImmutableList<Node>> statics() {
    return Collections.unmodifiableList(statics);
  }
}
