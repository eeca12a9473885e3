package flite.haskell.solve;

import com.google.common.collect.ImmutableSet;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Explains the constraints that are left when nothing more can be solved. */
public final class Unsolved {
  private static final ImmutableSet<String> DERIVABLE =
      ImmutableSet.of(
          "Eq",
          "Ord",
          "Show",
          "Read",
          "Enum",
          "Bounded",
          "Ix",
          "Functor",
          "Foldable",
          "Traversable");

  private static final ImmutableSet<String> MISSPELT =
      ImmutableSet.of("int", "integer", "double", "float", "string", "char", "bool");

  /** What the user of a constraint starts with, in derived code. */
  public static final String DERIVED = "the derived instance of ";

  /** What the user of a superclass's constraint starts with, in any other instance. */
  public static final String WRITTEN = "this instance of ";

  /** What a literal is called as the user of a constraint. */
  public static final String NUMBER = "this number";

  private static final int MOST_SHOWN = 4;

  private final Catalogue catalogue;
  private final Unifier unifier;
  private final Set<String> said = new HashSet<>();

  public Unsolved(Catalogue catalogue, Unifier unifier) {
    this.catalogue = catalogue;
    this.unifier = unifier;
  }

  /**
   * Reports each once. A type may be ambiguous only because of another error, so those come last.
   */
  public void report(List<Wanted> unsolved, Predicate<Wanted> mayBeStarved) {
    List<Wanted> ambiguous = new ArrayList<>();
    // Beside another error, a missing instance is most likely the same mistake again.
    for (Wanted each :
        unsolved.stream()
            .filter(it -> !it.site().log().hasErrorOnLineOf(it.site().span()) && !isExcused(it))
            .toList()) {
      each.givens().setInForce(true);
      if (!Types.EQUALITY.equals(Types.head(each.constraint()))
          && Types.arguments(each.constraint()).stream()
              .anyMatch(type -> Types.head(type) instanceof Unknown)) {
        ambiguous.add(each);
      } else if (!Types.hasBrokenPart(each.constraint())) {
        missing(each);
      }
      each.givens().setInForce(false);
    }
    ambiguous.removeIf(mayBeStarved);
    // The place of a literal says less than that of the function which takes it.
    ambiguous.sort(Comparator.comparing(each -> each.site().user().equals(NUMBER)));
    ambiguous.forEach(each -> ambiguous(each, ambiguous));
  }

  /** An instance or a context that has had an error may well have been what is missing. */
  private boolean isExcused(Wanted wanted) {
    return catalogue.casualties.mayHaveLost(wanted.constraint())
        || (!Types.all(wanted.constraint(), Rigid.class).isEmpty()
            && wanted.givens().areIncomplete());
  }

  private void ambiguous(Wanted wanted, List<Wanted> all) {
    Wanted.Site site = wanted.site();
    List<Unknown> unknowns = Types.all(wanted.constraint(), Unknown.class);
    if (unknowns.isEmpty() || site.log().isFull() || site.log().hasErrorOnLineOf(site.span())) {
      return;
    }
    TypePrinter printer = new TypePrinter(wanted.constraint());
    String shown = printer.show(wanted.constraint());
    List<String> others =
        all.stream()
            .filter(each -> Types.all(each.constraint(), Unknown.class).contains(unknowns.get(0)))
            .map(each -> printer.show(each.constraint()))
            .filter(each -> !each.equals(shown))
            .distinct()
            .limit(MOST_SHOWN)
            .toList();
    Diagnostic error = site.log().draft(site.span(), Problem.AMBIGUOUS_TYPE, site.user(), shown);
    site.log()
        .report(
            others.isEmpty()
                ? error
                : error.withHint("the type must also fit " + String.join(", ", others)));
    unifier.poison(wanted.constraint());
  }

  private void missing(Wanted wanted) {
    Type constraint = wanted.constraint();
    Wanted.Site site = wanted.site();
    TypePrinter printer = new TypePrinter(constraint, wanted.root().constraint());
    String shown = printer.show(constraint);
    List<Type> arguments = Types.arguments(constraint);
    // One cure, such as a "deriving", serves all the places. Each wrong literal is its own mistake.
    boolean isLiteral =
        site.user().equals(NUMBER) && !(Types.head(arguments.get(0)) instanceof Rigid);
    String cure =
        shown
            + Trees.map(
                Types.all(constraint, Rigid.class),
                each -> wanted.givens().ownerOf(each).orElse(""));
    boolean isFirst = said.add(site.log().source().name() + cure);
    if (!isFirst
        && !(isLiteral && said.add(cure + site.log().source().line(site.span().start())))) {
      return;
    }
    said.add(cure + site.log().source().line(site.span().start()));
    // Where no instance can be added, the mistake is the type, whichever classes it then lacks.
    if (arguments.size() == 1
        && isOfLibrary(arguments.get(0))
        && !said.add(
            site.log().source().place(site.span().start())
                + " "
                + printer.show(arguments.get(0)))) {
      return;
    }
    long fitting = fitting(constraint);
    Diagnostic error;
    if (Types.EQUALITY.equals(Types.head(constraint))) {
      error =
          site.log()
              .draft(
                  site.span(),
                  Problem.UNEQUAL_TYPES,
                  site.user(),
                  printer.show(arguments.get(0)),
                  printer.show(arguments.get(1)));
    } else if (fitting > 0) {
      error = site.log().draft(site.span(), Problem.OVERLAPPING_INSTANCES, site.user(), shown);
      // If only one fits so far, the other waits for a variable, about which the caller knows more.
      Optional<String> hint =
          fitting > 1
              ? Optional.of("mark the more specific one {-# OVERLAPPING #-}")
              : Types.all(constraint, Rigid.class).stream()
                  .flatMap(each -> wanted.givens().ownerOf(each).stream())
                  .findFirst()
                  .map(owner -> addToContext(shown, owner));
      error = hint.map(error::withHint).orElse(error);
    } else {
      error = site.log().draft(site.span(), Problem.NO_INSTANCE, site.user(), shown);
      if (wanted.parent() != null) {
        error = error.withHint("it is needed for " + printer.show(wanted.root().constraint()));
      }
      error = cure(wanted, printer).map(error::withHint).orElse(error);
    }
    site.log().report(error);
  }

  private static String addToContext(String constraint, String owner) {
    return "add %s to the context of %s".formatted(constraint, owner);
  }

  private boolean isOfLibrary(Type type) {
    String key = Types.key(type);
    return Names.isSyntax(key) || catalogue.libraryModules().contains(Names.qualifier(key));
  }

  private long fitting(Type constraint) {
    return Reduction.candidates(catalogue, constraint).stream()
        .filter(each -> new Fit(each.variables()).matches(each.head(), constraint))
        .count();
  }

  private Optional<String> cure(Wanted wanted, TypePrinter printer) {
    Type constraint = wanted.constraint();
    List<Type> arguments = Types.arguments(constraint);
    for (Type each : arguments) {
      Optional<String> owner = wanted.givens().ownerOf(Types.head(each));
      if (owner.isPresent()
          && Types.head(each) instanceof Rigid it
          && MISSPELT.contains(it.name())) {
        return Optional.of(
            "'%s' is a type variable; a type starts with a capital letter".formatted(it.name()));
      } else if (owner.isPresent() && wanted.site().user().startsWith(DERIVED)) {
        return Optional.of(
            "give it the context %s, by 'deriving instance'".formatted(printer.show(constraint)));
      } else if (owner.isPresent()) {
        return Optional.of(addToContext(printer.show(constraint), owner.get()));
      }
    }
    if (arguments.size() != 1) {
      return Optional.empty();
    }
    Type type = arguments.get(0);
    String typeClass =
        catalogue.isKnown(Types.key(constraint)) ? Names.base(Types.key(constraint)) : "";
    if (wanted.site().user().equals(NUMBER)) {
      return Optional.of(
          "it must have type %s here, which is no type of %s"
              .formatted(printer.show(type), typeClass.equals("Num") ? "number" : "fraction"));
    } else if (Types.asFunction(type) != null && wanted.site().user().startsWith(DERIVED)) {
      return Optional.of("a type that holds a function needs an instance that is written out");
    } else if (Types.asFunction(type) != null) {
      return Optional.of("that is a function; is an argument missing?");
    } else if (Types.IO.equals(Types.head(type))) {
      return Optional.of(
          "that is an action; are parentheses missing, or a '<-' to get its result?");
    } else if (DERIVABLE.contains(typeClass)
        && Types.head(type) instanceof Named
        && !isOfLibrary(type)) {
      return Optional.of(
          "add 'deriving (%s)' to the declaration of %s, or write an instance"
              .formatted(typeClass, Names.base(Types.key(type))));
    } else if (wanted.site().user().startsWith(WRITTEN) && wanted.parent() == null) {
      return Optional.of(
          "it is a superclass, so write 'instance %s' too".formatted(printer.show(constraint)));
    } else if (typeClass.equals("Floating")) {
      return Optional.of("convert a whole number with 'fromIntegral'");
    } else if (typeClass.equals("Fractional")) {
      return Optional.of("divide whole numbers with 'div', or convert them with 'fromIntegral'");
    }
    return typeClass.equals("Integral")
        ? Optional.of("convert a fraction with 'round', 'floor' or 'truncate'")
        : Optional.empty();
  }
}
