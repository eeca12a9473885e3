package flite.frontend.bind;

import flite.core.Trees;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.FixityOf;
import flite.frontend.tree.Declaration.FunctionEquation;
import flite.frontend.tree.Declaration.PatternBinding;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The declarations of one block, in either language, gathered into definitions and fixities. */
public final class Gathering {

  /** The equations of a function or variable or, without a name, the one of a pattern binding. */
  public record Gathered(Optional<Name> name, List<Equation> equations) {}

  private final Log log;
  private final Map<String, FixityOf> fixities = new LinkedHashMap<>();
  private final Map<String, Span> places = new HashMap<>();
  private final List<Gathered> definitions = new ArrayList<>();

  public Gathering(Log log, List<Declaration> declarations) {
    this.log = log;
    Gathered open = null;
    for (Declaration declaration : declarations) {
      if (!(declaration instanceof FunctionEquation it)) {
        open = null;
      } else if (open != null && continues(open, it)) {
        extend(open, it);
      } else {
        open = new Gathered(Optional.of(it.name()), new ArrayList<>(List.of(it.equation())));
        definitions.add(open);
      }
      if (declaration instanceof PatternBinding binding) {
        definitions.add(new Gathered(Optional.empty(), List.of(binding.equation())));
      } else if (declaration instanceof FixityOf fixity) {
        add(fixity);
      }
    }
  }

  public List<Gathered> definitions() {
    return definitions;
  }

  public Collection<FixityOf> fixities() {
    return fixities.values();
  }

  public Fixity fixity(String name) {
    FixityOf declared = fixities.get(name);
    return declared == null ? Fixity.DEFAULT : declared.fixity();
  }

  public boolean declaresFixityOf(String name) {
    return fixities.containsKey(name);
  }

  /** Notes that the block defines a function or variable. Returns false after an error. */
  public boolean claim(Gathered function) {
    boolean hasParameters = !function.equations().get(0).patterns().isEmpty();
    return claim(
        function.name().orElseThrow(),
        hasParameters ? Problem.SCATTERED_EQUATIONS : Problem.DEFINED_TWICE);
  }

  /** Likewise for any other name. */
  public boolean claim(Name name) {
    return claim(name, Problem.DEFINED_TWICE);
  }

  private boolean claim(Name name, Problem ifTaken) {
    String text = name.text();
    Span earlier = places.putIfAbsent(text, name.span());
    if (earlier != null) {
      log.report(log.draft(name.span(), ifTaken, text).withNote(earlier, "the first is here"));
    } else if (!Names.qualifier(text).isEmpty()) {
      log.report(name.span(), Problem.QUALIFIED_BINDER, text);
    } else {
      return true;
    }
    return false;
  }

  /** Reports each fixity of a name that has not been claimed, unless it is exempt. */
  public void checkFixitiesAreUsed(Predicate<Name> isExempt) {
    for (FixityOf declaration : fixities.values()) {
      Name operator = declaration.operator();
      if (!places.containsKey(operator.text()) && !isExempt.test(operator)) {
        log.report(operator.span(), Problem.FIXITY_ALONE, operator.text());
      }
    }
  }

  private void add(FixityOf declaration) {
    Name operator = declaration.operator();
    FixityOf earlier = fixities.putIfAbsent(operator.text(), declaration);
    if (earlier != null) {
      log.report(
          log.draft(operator.span(), Problem.FIXITY_TWICE, operator.text())
              .withNote(earlier.operator().span(), "the first is here"));
    }
  }

  /** A variable has one equation; a second would define it again. */
  private static boolean continues(Gathered function, FunctionEquation next) {
    return function.name().orElseThrow().text().equals(next.name().text())
        && !(function.equations().get(0).patterns().isEmpty()
            && next.equation().patterns().isEmpty());
  }

  private void extend(Gathered function, FunctionEquation next) {
    Equation first = function.equations().get(0);
    Equation equation = next.equation();
    int expected = first.patterns().size();
    int above = Trees.last(function.equations()).patterns().size();
    // Where it agrees with the one above, the first is more likely to be wrong, and that once.
    if (equation.patterns().size() != expected && equation.patterns().size() != above) {
      String found = Plural.of(equation.patterns().size(), "parameter");
      log.report(
          log.draft(equation.span(), Problem.EQUATION_LENGTHS, next.name().text(), found, expected)
              .withNote(first.span(), "the first is here"));
    }
    function.equations().add(equation);
  }
}
