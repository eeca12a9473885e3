package flite.haskell.check;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.lower.Idioms;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Feature;
import java.util.List;

/**
 * The code for {@code error} and {@code undefined}. Only a program that could catch them pays for
 * making them exceptions.
 *
 * <pre>error "m"   ==>   ifCatching (throwError site "m") (a fault: place, "m")</pre>
 */
record Errors(Catalogue catalogue) {

  /** Returns {@code error} as it stands at some place. */
  static Raise at(ResolvedModule module, Span span) {
    if (module.isLibrary()) {
      return new Raise("");
    }
    SourceFile file = module.log().source();
    return new Raise(
        module.place(span),
        "%s:%s in main:%s"
            .formatted(file.place(span.start()), file.column(span.start()), module.id()));
  }

  Expr error(Raise raise) {
    return ifCatching(
        throwing("throwError", raise), library("primError", Idioms.string(raise.place())));
  }

  Expr error(Raise raise, Table message, Fail fault) {
    return ifCatching(Apply.of(throwing("throwError", raise), List.of(message)), fault);
  }

  Expr undefined(Raise raise) {
    return ifCatching(throwing("throwUndefined", raise), new Fail(raise.place() + "undefined"));
  }

  private Expr throwing(String function, Raise raise) {
    return library(function, Idioms.string(raise.site()));
  }

  private Expr library(String function, Expr... arguments) {
    return Apply.of(new Global(catalogue.known(function)), List.of(arguments));
  }

  private static Expr ifCatching(Expr exception, Expr fault) {
    return Apply.of(Feature.CATCHING.choice(), List.of(exception, fault));
  }
}
