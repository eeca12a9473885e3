package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import java.util.List;

/** The small pieces of Core that lowering builds again and again. */
public final class Idioms {
  static final Expr NIL = Construct.of(Constructor.NIL);

  private Idioms() {}

  /** Returns a binder that nothing mentions. */
  static Var unused() {
    return new Var("_");
  }

  static Expr seq(Expr first, Expr then) {
    return Case.strict(first, unused(), Kind.ANY, then);
  }

  static Expr ifThenElse(Expr condition, Expr yes, Expr no, Expr neither) {
    ImmutableList<Alternative> alternatives =
        ImmutableList.of(
            new Alternative(Constructor.TRUE, ImmutableList.of(), yes),
            new Alternative(Constructor.FALSE, ImmutableList.of(), no));
    return new Case(condition, unused(), Kind.CONSTRUCTOR, alternatives, neither);
  }

  public static Expr list(List<? extends Expr> elements) {
    Expr list = NIL;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = Construct.of(Constructor.CONS, elements.get(i), list);
    }
    return list;
  }

  public static Expr string(String text) {
    ImmutableLongArray.Builder values = ImmutableLongArray.builder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      values.add(text.codePointAt(i));
    }
    return text.isEmpty() ? NIL : new Table(values.build());
  }
}
