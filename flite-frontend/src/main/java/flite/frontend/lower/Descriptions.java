package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.frontend.bound.Globals;
import java.util.Set;

/**
 * Writes the function through which the prelude's {@code show} sees inside any constructor. So no
 * engine needs to know how to show a value.
 *
 * <pre>
 * primDescribe tag x = case tag of
 *   4 -> case x of Node a b -> PrimDescription "Node" (-1) [a, b]
 *   ...
 * </pre>
 */
final class Descriptions {
  private static final Fail UNKNOWN = new Fail("no match in 'show'");

  private Descriptions() {}

  /** Returns the function, with a branch for each constructor in {@code built}. */
  static Definition of(Set<Constructor> built, Numbering numbering) {
    Constructor description = numbering.constructor("PrimDescription", 3);
    Var tag = new Var("tag");
    Var value = new Var("x");
    ImmutableList.Builder<Alternative> branches = ImmutableList.builder();
    for (Constructor constructor : numbering.all()) {
      if (!built.contains(constructor)) {
        continue;
      }
      ImmutableList<Var> fields = fields(constructor);
      Expr result =
          Construct.of(
              description,
              Idioms.string(constructor.name()),
              new Literal(numbering.precedence(constructor)),
              Idioms.list(fields));
      if (!fields.isEmpty()) {
        ImmutableList<Alternative> open =
            ImmutableList.of(new Alternative(constructor, fields, result));
        result = new Case(value, Idioms.unused(), Kind.CONSTRUCTOR, open, UNKNOWN);
      }
      branches.add(
          new Alternative(new Pattern.Equals(constructor.number()), ImmutableList.of(), result));
    }
    Expr body = new Case(tag, Idioms.unused(), Kind.INTEGER, branches.build(), UNKNOWN);
    return new Definition(Globals.DESCRIBE, ImmutableList.of(tag, value), body);
  }

  private static ImmutableList<Var> fields(Constructor constructor) {
    ImmutableList.Builder<Var> fields = ImmutableList.builder();
    for (int i = 0; i < constructor.arity(); i++) {
      fields.add(new Var("field"));
    }
    return fields.build();
  }
}
