package flite.haskell.check;

import flite.core.Expr.Literal;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Expression;
import flite.haskell.types.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks that the board has what a program asks of it.
 *
 * <pre>port "leds"   ==>   2,   if the profile gives that port the number 2</pre>
 *
 * Without a board any name will do, and they are numbered as they come.
 */
record BoardNames(Typing typing) {

  /** Takes a call of a top-level name, and returns its code if that is just a number. */
  Optional<Bound> check(String key, Span span, List<Expression> arguments) {
    return switch (key) {
      case "Flite.Board.port" ->
          number(key, span, arguments, typing.catalogue.outside.ports(), Wiring::ports);
      case "Flite.Board.interrupt" ->
          number(key, span, arguments, typing.catalogue.outside.interrupts(), Wiring::interrupts);
      case "Control.Concurrent.threadDelay",
          "Base.Time.microseconds",
          "Base.Handle.Input.hWaitForInput" -> {
        typing
            .catalogue
            .wiring
            .filter(it -> !it.hasClock())
            .ifPresent(
                it -> typing.log().report(span, Problem.NO_CLOCK, Names.base(key), it.board()));
        yield Optional.empty();
      }
      default -> Optional.empty();
    };
  }

  private Optional<Bound> number(
      String key,
      Span span,
      List<Expression> arguments,
      Map<String, Integer> named,
      Function<Wiring, Map<String, Integer>> ofBoard) {
    String kind = Names.base(key);
    if (arguments.isEmpty() || !(unloaded(arguments.get(0)) instanceof Expression.Chars literal)) {
      typing.log().report(span, Problem.NAME_IS_NO_LITERAL, kind);
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    literal.codes().forEach(code -> text.appendCodePoint((int) code));
    String name = text.toString();
    Optional<Wiring> wiring = typing.catalogue.wiring;
    Map<String, Integer> known = wiring.map(ofBoard).orElse(Map.of());
    if (wiring.isPresent() && !known.containsKey(name)) {
      Diagnostic error =
          typing
              .log()
              .draft(literal.span(), Problem.NOT_ON_BOARD, wiring.get().board(), kind, name);
      String has = known.isEmpty() ? "none" : String.join(", ", known.keySet());
      typing.log().report(error.withHint("it has " + has));
    }
    int next = known.getOrDefault(name, named.size() + 1);
    return Optional.of(new Bound.Leaf(new Literal(named.computeIfAbsent(name, unused -> next))));
  }

  /** Under OverloadedStrings, a literal is a call of {@code fromString} that has the same place. */
  private static Expression unloaded(Expression argument) {
    return argument instanceof Expression.Applying call
            && call.span().equals(call.arguments().get(0).span())
        ? call.arguments().get(0)
        : argument;
  }
}
