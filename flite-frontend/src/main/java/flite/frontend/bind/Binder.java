package flite.frontend.bind;

import static java.util.Objects.requireNonNull;

import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Primitive;
import flite.core.WordSize;
import flite.frontend.bind.Group.Defined;
import flite.frontend.bind.Group.Destructured;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Operator;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.bound.Bound.Seq;
import flite.frontend.bound.Globals;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Spelling;
import flite.frontend.tree.Unit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Binds a program against the prelude. All of the program is bound at once, so that all its errors
 * are found; a definition of the prelude is bound only when it is asked for.
 */
public final class Binder implements Globals {
  private final Environment prelude;
  private final Environment program;
  private final Map<Global, Defined<Global>> unbound = new HashMap<>();
  private final Map<Global, Bound> bound = new HashMap<>();
  private final Map<String, Global> functions = new LinkedHashMap<>();

  /** Binds {@code unit}, and reports its problems to {@code log}. */
  public Binder(Log preludeLog, Unit preludeUnit, Log log, Unit unit, WordSize wordSize) {
    this.prelude = new Environment(preludeLog, preludeUnit, wordSize, null);
    this.program = new Environment(log, unit, wordSize, prelude);
    declarePrelude(preludeUnit);
    bindProgram(unit);
  }

  /**
   * Returns the word size that was asked for, or 64 bits if that was open and a literal needs it.
   */
  public WordSize wordSize() {
    return program.wordSize();
  }

  /** Returns what the program defines by equations at the top level, by name. */
  public Map<String, Global> functions() {
    return Collections.unmodifiableMap(functions);
  }

  @Override
  public Bound definition(Global name) {
    Bound value = bound.get(name);
    if (value == null) {
      value = new ClauseBinder(prelude).function(requireNonNull(unbound.get(name), name.name()));
      checkPrelude();
    }
    return value;
  }

  private void declarePrelude(Unit unit) {
    Group<Global> group = new Group<>(prelude, unit.declarations(), Globals::prelude);
    for (Defined<Global> function : group.functions()) {
      unbound.put(function.core(), function);
    }
    bindPatterns(prelude, group);
    for (Primitive primitive : Primitive.values()) {
      declareBuiltIn(group, primitive.sourceName(), new Operator(primitive));
    }
    declareBuiltIn(group, "seq", new Seq());
    declareBuiltIn(group, "error", new Raise(""));
    declareBuiltIn(group, "undefined", new Leaf(new Fail("undefined")));
    declareBuiltIn(group, "primAbort", new Leaf(new Fail("")));
    declareBuiltIn(group, "primDescribe", new Leaf(DESCRIBE));
    checkPrelude();
  }

  private void declareBuiltIn(Group<Global> group, String name, Bound meaning) {
    prelude.scope().declare(name, meaning, group.fixity(name));
  }

  private void checkPrelude() {
    if (prelude.log().hasErrors()) {
      throw new IllegalStateException("the prelude has errors: " + prelude.log().diagnostics());
    }
  }

  private void bindProgram(Unit unit) {
    Group<Global> group = new Group<>(program, unit.declarations(), Global::new);
    ClauseBinder clauses = new ClauseBinder(program);
    for (Defined<Global> function : group.functions()) {
      bound.put(function.core(), clauses.function(function));
      functions.put(function.name().text(), function.core());
    }
    bindPatterns(program, group);
    program.constructors().check();
    if (!bound.containsKey(MAIN) && !program.isExcused(MAIN.name())) {
      reportNoMain();
    }
  }

  private void bindPatterns(Environment environment, Group<Global> group) {
    for (Destructured pattern : group.patterns()) {
      for (Binding<Global> binding : new ClauseBinder(environment).patternBinding(group, pattern)) {
        bound.put(binding.name(), binding.value());
      }
    }
  }

  private void reportNoMain() {
    Diagnostic missing = program.log().draft(Diagnostic.WHOLE_FILE, Problem.NO_MAIN);
    program
        .log()
        .report(
            Spelling.closest(MAIN.name(), program.scope().names())
                .map(near -> missing.withHint("should '" + near + "' be 'main'?"))
                .orElse(missing));
  }
}
