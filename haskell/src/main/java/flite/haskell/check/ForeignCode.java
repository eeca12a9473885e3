package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.ForeignFunction;
import flite.core.Kind;
import flite.core.Trees;
import flite.haskell.check.Marshalling.Shape;
import flite.haskell.types.Catalogue;
import java.util.List;

/** Writes the Core of one foreign declaration, from the parts that {@code Base.Foreign} has. */
record ForeignCode(Catalogue catalogue, Definer definer, ForeignFunction function, Shape shape) {

  /**
   * Calls C.
   *
   * <pre>\ !a !b -> putWord 0 a >> putReal 1 b >> callAction number >> getWord 0</pre>
   */
  Expr call(boolean isSafe) {
    ImmutableList<Var> parameters = variables();
    ImmutableList<Var> values = variables();
    Var token = Var.oneShot("world");
    Expr world = shape.isAction() ? token : new Literal(0);
    Expr body = known(shape.result().get(), new Literal(0), world);
    if (!shape.isAction()) {
      Var result = new Var("result");
      body = giving(body, result, result);
    }
    String call =
        shape.isAction()
            ? (isSafe ? "callSafely" : "callAction")
            : (isSafe ? "callPureSafely" : "callPure");
    body = before(known(call, new Literal(function.number()), world), body);
    for (int i = values.size() - 1; i >= 0; i--) {
      body = before(known(shape.parameters().get(i).put(), slot(i), values.get(i), world), body);
    }
    for (int i = values.size() - 1; i >= 0; i--) {
      body = Case.strict(parameters.get(i), values.get(i), Kind.ANY, body);
    }
    ImmutableList<Var> all =
        shape.isAction() ? Trees.concat(parameters, List.of(token)) : parameters;
    return all.isEmpty() ? body : new Lambda(all, body);
  }

  /**
   * Makes a callback of a function. Nothing of that is evaluated before the slots have been read.
   *
   * <pre>\f -> do { a <- getWord 0; b <- getReal 1; checkpoint; answer putWord (f a b) }</pre>
   */
  Expr callback() {
    Var callee = new Var("f");
    Var world = Var.oneShot("world");
    ImmutableList<Var> arguments = variables();
    Expr body =
        known(
            shape.isAction() ? "answer" : "answerPure",
            known(shape.result().put()),
            Apply.of(callee, arguments),
            world);
    body = before(known("checkpoint", world), body);
    for (int i = arguments.size() - 1; i >= 0; i--) {
      body = giving(known(shape.parameters().get(i).get(), slot(i), world), arguments.get(i), body);
    }
    return new Lambda(ImmutableList.of(callee, world), body);
  }

  /** Makes a C function of a Haskell one. */
  Expr wrapper() {
    Var callee = new Var("f");
    return new Lambda(
        ImmutableList.of(callee),
        known(
            "wrapping",
            new Literal(function.number()),
            new Literal(function.firstCallback()),
            Apply.of(callback(), List.of(callee))));
  }

  private ImmutableList<Var> variables() {
    return Trees.map(shape.parameters(), unused -> new Var("x"));
  }

  private Expr slot(int parameter) {
    return new Literal(function.slotOf(parameter));
  }

  private Expr known(String name, Expr... arguments) {
    return Apply.of(new Global(catalogue.known(name)), List.of(arguments));
  }

  private static Expr before(Expr action, Expr rest) {
    return Case.strict(action, new Var("_"), Kind.ANY, rest);
  }

  private Expr giving(Expr action, Var result, Expr rest) {
    Alternative done =
        new Alternative(definer.constructor("Base.Prim.Done", 1), ImmutableList.of(result), rest);
    return new Case(
        action, new Var("_"), Kind.CONSTRUCTOR, ImmutableList.of(done), Fail.UNREACHABLE);
  }
}
