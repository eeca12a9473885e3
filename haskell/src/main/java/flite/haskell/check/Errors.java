package flite.haskell.check;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.frontend.lower.Idioms;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Compiled;
import java.util.List;

/**
 * The code for {@code error} and {@code undefined} in one module. Only a program that could catch
 * them pays for making them exceptions.
 *
 * <pre>error "m"   ==>   ifCatching (throwError place module "m") (a fault: place, "m")</pre>
 */
record Errors(Catalogue catalogue, String module) {

  Expr error(String place) {
    return ifCatching(throwing("throwError", place), library("primError", Idioms.string(place)));
  }

  Expr error(String place, Table message, Fail fault) {
    return ifCatching(Apply.of(throwing("throwError", place), List.of(message)), fault);
  }

  Expr undefined(String place) {
    return ifCatching(throwing("throwUndefined", place), new Fail(place + "undefined"));
  }

  private Expr throwing(String function, String place) {
    return library(function, Idioms.string(place), Idioms.string(place.isEmpty() ? "" : module));
  }

  private Expr library(String function, Expr... arguments) {
    return Apply.of(new Global(catalogue.known(function)), List.of(arguments));
  }

  private static Expr ifCatching(Expr exception, Expr fault) {
    return Apply.of(Compiled.IF_CATCHING, List.of(exception, fault));
  }
}
