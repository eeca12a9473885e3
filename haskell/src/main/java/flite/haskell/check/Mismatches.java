package flite.haskell.check;

import com.google.common.collect.ImmutableSet;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.solve.Fit;
import flite.haskell.solve.Givens;
import flite.haskell.solve.Unifier.Clash;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.Optional;
import java.util.stream.Stream;

/** Words the error for a type that is not the expected one, with the likely cure. */
record Mismatches(Log log, Givens givens) {

  private static final ImmutableSet<Type> WHOLE =
      ImmutableSet.of(Types.INT, Types.INTEGER, Types.WORD);
  private static final ImmutableSet<Type> FRACTIONS = ImmutableSet.of(Types.DOUBLE, Types.FLOAT);

  void report(Span span, Expectation expectation, Type actual, Clash clash) {
    Type expected = expectation.type();
    TypePrinter printer = new TypePrinter(expected, actual);
    Diagnostic error =
        log.draft(
            span,
            Problem.MISMATCH,
            expectation.role().get(),
            printer.show(expected),
            printer.show(actual));
    Optional<String> hint =
        switch (clash.cause()) {
          case INFINITE ->
              Optional.of(
                  "the type %s would have to contain itself, as %s"
                      .formatted(printer.show(clash.expected()), printer.show(clash.actual())));
          case ESCAPES ->
              Optional.of(
                  "the type %s is known only within %s"
                      .formatted(
                          printer.show(clash.actual()),
                          givens.ownerOf(clash.actual()).orElse("its own scope")));
          case POLYMORPHIC ->
              Optional.of("a type variable cannot stand for a type with a 'forall' in it");
          case DIFFERENT ->
              namesakes(clash).or(() -> cure(expected, actual)).or(() -> rigidity(clash, printer));
        };
    log.report(hint.map(error::withHint).orElse(error));
  }

  private static Optional<String> cure(Type expected, Type actual) {
    int missing = Types.uncurry(actual).size() - Types.uncurry(expected).size();
    Type wanted = Types.head(expected);
    Type found = Types.head(actual);
    String hint = null;
    if (wanted.equals(Types.IO)
        && found.equals(Types.LIST)
        && Types.IO.equals(Types.head(Types.arguments(actual).get(0)))) {
      hint = "to run a list of actions, use 'mapM_' or 'sequence_'";
    } else if (missing > 0
        && !(Types.head(Trees.last(Types.uncurry(expected))) instanceof Unknown
            && Types.asFunction(expected) != null)) {
      hint =
          missing == 1 ? "is an argument missing?" : "are %s arguments missing?".formatted(missing);
    } else if (found.equals(Types.IO) && !wanted.equals(Types.IO) && !(wanted instanceof Rigid)) {
      hint = "this is an action; only a '<-' within another action can get its result";
    } else if (wanted.equals(Types.IO) && !found.equals(Types.IO)) {
      hint = "this is no action; make one with 'return', or name the value with 'let'";
    } else if (WHOLE.contains(found) && (WHOLE.contains(wanted) || FRACTIONS.contains(wanted))) {
      hint = "convert it with 'fromIntegral'";
    } else if (FRACTIONS.contains(found)
        && (WHOLE.contains(wanted) || FRACTIONS.contains(wanted))) {
      hint =
          WHOLE.contains(wanted)
              ? "convert it with 'round', 'floor' or 'truncate'"
              : "convert it with 'realToFrac'";
    } else if (Fit.isSame(expected, Types.string()) && found.equals(Types.CHAR)) {
      hint = "a string goes between double quotes, and [c] makes one of a character";
    } else if (Fit.isSame(expected, Types.string())
        && (WHOLE.contains(found) || FRACTIONS.contains(found))) {
      hint = "'show' makes a string of it";
    } else if (wanted.equals(Types.LIST) && holds(expected, actual)) {
      hint = "[x] makes a list of one element";
    } else if (Names.base(Types.key(wanted)).equals("Maybe") && holds(expected, actual)) {
      hint = "wrap it in 'Just'";
    } else if (Names.base(Types.key(found)).equals("Maybe") && holds(actual, expected)) {
      hint = "it may be Nothing; take it apart with 'case' or 'maybe'";
    }
    return Optional.ofNullable(hint);
  }

  private static boolean holds(Type container, Type element) {
    return container.plain() instanceof Type.Applied it && Fit.isSame(it.argument(), element);
  }

  /**
   * An inner signature's variable is a new one, unless the outer signature has a {@code forall}.
   */
  private static Optional<String> namesakes(Clash clash) {
    return (clash.expected().plain() instanceof Rigid one
            && clash.actual().plain() instanceof Rigid other
            && !one.name().isEmpty()
            && one.name().equals(other.name()))
        ? Optional.of(
            "these are two variables called %s; to share one with inner signatures, start the outer one with 'forall %1$s.'"
                .formatted(one.name()))
        : Optional.empty();
  }

  private Optional<String> rigidity(Clash clash, TypePrinter printer) {
    return Stream.of(clash.expected(), clash.actual())
        .map(Type::plain)
        .filter(Rigid.class::isInstance)
        .flatMap(
            variable ->
                givens
                    .ownerOf(variable)
                    .map(
                        owner ->
                            "%s could be any type, by %s".formatted(printer.show(variable), owner))
                    .stream())
        .findFirst();
  }
}
