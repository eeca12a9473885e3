package flite.frontend.bind;

import flite.core.Expr;
import flite.core.Expr.Var;
import flite.frontend.bind.PatternBinder.Variable;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Pat;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.FixityOf;
import flite.frontend.tree.Declaration.FunctionEquation;
import flite.frontend.tree.Declaration.PatternBinding;
import flite.frontend.tree.Declaration.Variant;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final Log log;
  private final Namer<N> namer;
  private final Map<String, FixityOf> fixities = new LinkedHashMap<>();
  private final Map<String, Span> places = new HashMap<>();
  private final Map<Var, N> namesOfVariables = new HashMap<>();
  private final List<Defined<N>> functions = new ArrayList<>();
  private final List<Destructured> patterns = new ArrayList<>();

  Group(Environment environment, List<Declaration> declarations, Namer<N> namer) {
    this.environment = environment;
    this.log = environment.log();
    this.namer = namer;
    for (Declaration declaration : declarations) {
      if (declaration instanceof FixityOf fixity) {
        add(fixity);
      } else if (declaration instanceof Variant variant) {
        environment.constructor(variant.name()).declare(variant);
      }
    }
    Defined<N> open = null;
    for (Declaration declaration : declarations) {
      if (!(declaration instanceof FunctionEquation it)) {
        open = null;
      } else if (open != null && continues(open, it)) {
        extend(open, it.equation());
      } else {
        open = start(it);
      }
      if (declaration instanceof PatternBinding binding) {
        add(binding);
      }
    }
    if (!environment.isPrelude()) {
      checkFixitiesAreUsed();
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
    FixityOf declared = fixities.get(name);
    return declared == null ? Fixity.DEFAULT : declared.fixity();
  }

  private void add(FixityOf declaration) {
    Name operator = declaration.operator();
    FixityOf earlier = fixities.putIfAbsent(operator.text(), declaration);
    if (earlier != null) {
      log.report(
          log.draft(operator.span(), Problem.FIXITY_TWICE, operator.text())
              .withNote(earlier.operator().span(), "the first is here"));
    } else if (operator.isConstructor()) {
      environment.constructor(operator).declare(declaration.fixity());
    }
  }

  private void checkFixitiesAreUsed() {
    for (FixityOf declaration : fixities.values()) {
      Name operator = declaration.operator();
      String text = operator.text();
      if (!operator.isConstructor() && !places.containsKey(text) && !environment.isExcused(text)) {
        log.report(operator.span(), Problem.FIXITY_ALONE, text);
      }
    }
  }

  /** A variable has one equation; a second would define it again. */
  private boolean continues(Defined<N> function, FunctionEquation next) {
    return function.name().text().equals(next.name().text())
        && !(function.equations().get(0).patterns().isEmpty()
            && next.equation().patterns().isEmpty());
  }

  private Defined<N> start(FunctionEquation first) {
    boolean isFunction = !first.equation().patterns().isEmpty();
    N core =
        declare(first.name(), isFunction ? Problem.SCATTERED_EQUATIONS : Problem.DEFINED_TWICE);
    Defined<N> function = new Defined<>(first.name(), core, new ArrayList<>());
    function.equations().add(first.equation());
    functions.add(function);
    return function;
  }

  private void extend(Defined<N> function, Equation equation) {
    Equation first = function.equations().get(0);
    int expected = first.patterns().size();
    if (equation.patterns().size() != expected) {
      String found = Plural.of(equation.patterns().size(), "parameter");
      log.report(
          log.draft(
                  equation.span(),
                  Problem.EQUATION_LENGTHS,
                  function.name().text(),
                  found,
                  expected)
              .withNote(first.span(), "the first is here"));
    }
    function.equations().add(equation);
  }

  private void add(PatternBinding binding) {
    Equation equation = binding.equation();
    PatternBinder binder = new PatternBinder(environment);
    Pat pattern = binder.pattern(equation.patterns().get(0));
    for (Variable variable : binder.variables()) {
      namesOfVariables.put(variable.local(), declare(variable.name(), Problem.DEFINED_TWICE));
    }
    patterns.add(new Destructured(equation, pattern, binder));
  }

  private N declare(Name name, Problem ifTaken) {
    String text = name.text();
    N core = namer.name(text);
    Span earlier = places.putIfAbsent(text, name.span());
    if (earlier != null) {
      log.report(log.draft(name.span(), ifTaken, text).withNote(earlier, "the first is here"));
    } else if (!Names.qualifier(text).isEmpty()) {
      log.report(name.span(), Problem.QUALIFIED_BINDER, text);
    } else {
      environment.scope().declare(text, new Leaf(core), fixity(text));
    }
    return core;
  }
}
