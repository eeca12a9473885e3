package flite.haskell.solve;

import flite.core.Expr.Var;
import flite.frontend.bound.Bound;
import flite.haskell.solve.Unifier.Refinement;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may be assumed within a signature's scope, or a pattern's.
 *
 * @param owner what brings the variables and the context, as a message would call it
 * @param facts the context, with all its superclasses
 */
public record Givens(
    @Nullable Givens outer,
    String owner,
    List<Rigid> variables,
    List<Type> context,
    List<Var> dictionaries,
    List<Fact> facts,
    List<Refinement> refinements) {

  static final Givens NONE =
      new Givens(null, "", List.of(), List.of(), List.of(), List.of(), List.of());

  /** A constraint that holds, and its dictionary. */
  public record Fact(Type constraint, Bound dictionary) {}

  /** Returns this scope and those round it, the innermost first. */
  List<Givens> chain() {
    List<Givens> chain = new ArrayList<>();
    for (Givens each = this; each != null; each = each.outer) {
      chain.add(each);
    }
    return chain;
  }

  /** Returns what this scope and those round it say of one class. */
  Stream<Fact> facts(String typeClass) {
    return chain().stream()
        .flatMap(each -> each.facts.stream())
        .filter(each -> Types.key(each.constraint()).equals(typeClass));
  }

  /** Returns what brought a variable into scope, if that was a signature or a pattern. */
  public Optional<String> ownerOf(Type variable) {
    return chain().stream()
        .filter(each -> each.variables.contains(variable))
        .map(Givens::owner)
        .findFirst();
  }

  /** Whether a context or a pattern has had an error, so that more may hold than is known. */
  public boolean areIncomplete() {
    return facts(Types.BROKEN.key()).findAny().isPresent();
  }

  /** Returns one of the innermost refinements. */
  Optional<Refinement> latestRefinement() {
    Givens scope = this;
    while (scope != null && scope.refinements.isEmpty()) {
      scope = scope.outer;
    }
    return scope == null ? Optional.empty() : Optional.of(scope.refinements.get(0));
  }

  /** Makes the refinements of this scope and of those round it hold, or cease to. */
  void setInForce(boolean isInForce) {
    for (Givens each = this; each != null; each = each.outer) {
      for (Refinement refinement : each.refinements) {
        refinement.variable().refine(isInForce ? refinement.type() : null);
      }
    }
  }

  /** Adds a fact, and those that its superclasses give. */
  static void addWithSuperclasses(Catalogue catalogue, Fact fact, List<Fact> into) {
    String key = Types.key(fact.constraint());
    if (into.stream().anyMatch(each -> Fit.isSame(each.constraint(), fact.constraint()))) {
      return;
    }
    into.add(fact);
    if (catalogue.types.find(key) instanceof TypeInfo.TypeClass typeClass) {
      List<Type> superclasses = typeClass.superclassesOf(fact.constraint());
      for (int i = 0; i < superclasses.size(); i++) {
        Bound selected = Evidence.call(Evidence.superclass(key, i), List.of(fact.dictionary()));
        addWithSuperclasses(catalogue, new Fact(superclasses.get(i), selected), into);
      }
    }
  }
}
