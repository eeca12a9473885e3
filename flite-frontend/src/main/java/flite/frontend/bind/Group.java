package flite.frontend.bind;

import com.google.common.collect.Iterables;
import flite.core.Expr;
import flite.core.Expr.Var;
import flite.frontend.bind.PatternBinder.Variable;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Pat;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.FixityOf;
import flite.frontend.tree.Declaration.Variant;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The declarations of one block, gathered into definitions and brought into scope. Their right
 * sides, which may mention any of them, are not yet bound.
 *
 * @param <N> what the definitions are called in Core: local variables, or globals
 */
final class Group<N extends Expr> {

  /** Makes the name in Core for a name in the source. */
  interface Namer<N> {
    N name(String source);
  }

  /** A function or a variable, with its equations. */
  record Defined<N>(Name name, N core, List<Equation> equations) {}

  /** A pattern binding, whose left side has been bound. */
  record Destructured(Equation equation, Pat pattern, PatternBinder binder) {}

  private final Environment environment;
  private final Gathering gathering;
  private final Namer<N> namer;
  private final Map<Var, N> namesOfVariables = new HashMap<>();
  private final List<Defined<N>> functions = new ArrayList<>();
  private final List<Destructured> patterns = new ArrayList<>();

  Group(Environment environment, List<Declaration> declarations, Namer<N> namer) {
    this.environment = environment;
    this.gathering = new Gathering(environment.log(), declarations);
    this.namer = namer;
    for (Variant variant : Iterables.filter(declarations, Variant.class)) {
      environment.constructor(variant.name()).declare(variant);
    }
    for (FixityOf declaration : gathering.fixities()) {
      if (declaration.operator().isConstructor()) {
        environment.constructor(declaration.operator()).declare(declaration.fixity());
      }
    }
    for (Gathering.Gathered each : gathering.definitions()) {
      if (each.name().isPresent()) {
        Name name = each.name().get();
        functions.add(new Defined<>(name, declare(name, gathering.claim(each)), each.equations()));
      } else {
        add(each.equations().get(0));
      }
    }
    if (!environment.isPrelude()) {
      gathering.checkFixitiesAreUsed(
          name -> name.isConstructor() || environment.isExcused(name.text()));
    }
  }

  List<Defined<N>> functions() {
    return functions;
  }

  List<Destructured> patterns() {
    return patterns;
  }

  /**
   * Returns the name that is defined for a variable of a pattern binding. One that the compiler
   * made up gets a name with a dot after a small letter, which no source name has.
   */
  N nameOf(Var variable) {
    return namesOfVariables.computeIfAbsent(
        variable, unused -> namer.name(variable.name() + "." + namesOfVariables.size()));
  }

  Fixity fixity(String name) {
    return gathering.fixity(name);
  }

  private void add(Equation equation) {
    PatternBinder binder = new PatternBinder(environment);
    Pat pattern = binder.pattern(equation.patterns().get(0));
    for (Variable variable : binder.variables()) {
      namesOfVariables.put(
          variable.local(), declare(variable.name(), gathering.claim(variable.name())));
    }
    patterns.add(new Destructured(equation, pattern, binder));
  }

  private N declare(Name name, boolean isValid) {
    N core = namer.name(name.text());
    if (isValid) {
      environment.scope().declare(name.text(), new Leaf(core), fixity(name.text()));
    }
    return core;
  }
}
