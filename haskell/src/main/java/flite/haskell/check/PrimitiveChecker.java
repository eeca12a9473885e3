package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.ResolvedModule.ForeignDeclaration;
import flite.haskell.types.Entity;
import flite.haskell.types.Feature;
import flite.haskell.types.Type;
import flite.haskell.types.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Defines what the library imports from the compiler: primitives, tables of constants, and the
 * builders of pattern synonyms.
 *
 * <pre>
 * foreign import prim "p" f :: Int -> Int      ==>   f a = p a
 * foreign import prim "p" f :: Int -> IO Int   ==>   f a world = case p a of r -> Done r
 * </pre>
 */
record PrimitiveChecker(
    Typing typing, Definer definer, Function<String, Optional<ImmutableLongArray>> tables) {

  /** Returns the meaning of a name that no definition could give, at a place. */
  static Optional<Bound> builtIn(String key, Typing typing, Span span) {
    return Optional.ofNullable(
        switch (key) {
          case "Base.Prim.seq" -> new Bound.Seq();
          case "Base.Prim.error" -> Errors.at(typing.module(), span);
          case "Base.Prim.undefined" ->
              new Bound.Leaf(
                  new Errors(typing.catalogue).undefined(Errors.at(typing.module(), span)));
          case "Base.Prim.abort" -> new Bound.Leaf(new Fail(""));
          default ->
              Feature.askedBy(key, "Base.Prim.")
                  .map(it -> new Bound.Leaf(it.choice()))
                  .orElse(null);
        });
  }

  void check(ForeignDeclaration foreign) {
    Type type = typing.types.ofValue(foreign.type());
    typing.declare(new Global(foreign.key()), type);
    Optional<Entity.Synonym> synonym = Entity.Synonym.of(foreign.convention(), foreign.entity());
    if (synonym.isPresent()) {
      Global builder = new Global(typing.module().id() + "." + synonym.get().builder());
      definer.define(foreign.key(), () -> new Bound.Leaf(builder));
    } else if (builtIn(foreign.key(), typing, foreign.span()).isEmpty()) {
      Expr code =
          foreign.convention().equals("table")
              ? definer.pooled(tables.apply(foreign.entity()).orElseThrow())
              : primitive(
                  foreign.entity(),
                  Types.uncurry(type instanceof Type.Forall it ? it.body() : type));
      definer.define(foreign.key(), () -> new Bound.Leaf(code));
    }
  }

  private Expr primitive(String name, List<Type> types) {
    ImmutableList<Var> parameters =
        Trees.map(types.subList(1, types.size()), unused -> new Var("x"));
    if (name.equals("coerce")) {
      return new Lambda(parameters, parameters.get(0));
    }
    Primitive primitive =
        Arrays.stream(Primitive.values())
            .filter(each -> each.sourceName().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no primitive " + name));
    Operation operation = new Operation(primitive, ImmutableList.copyOf(parameters));
    Type result = Trees.last(types);
    if (!Types.IO.equals(Types.head(result))) {
      return parameters.isEmpty() ? operation : new Lambda(parameters, operation);
    }
    return new Lambda(
        Trees.concat(parameters, List.of(Var.oneShot("world"))),
        action(operation, Types.arguments(result).get(0)));
  }

  private Expr action(Operation operation, Type result) {
    Constructor done = definer.constructor("Base.Prim.Done", 1);
    Var value = new Var("result");
    if (operation.signature().result() == Representation.CELL) {
      Alternative only =
          new Alternative(
              Constructor.CONS, ImmutableList.of(value, new Var("_")), Construct.of(done, value));
      return new Case(
          operation, new Var("_"), Kind.CONSTRUCTOR, ImmutableList.of(only), Fail.UNREACHABLE);
    }
    Expr given =
        Types.UNIT.equals(result.plain())
            ? Construct.of(definer.constructor(Names.UNIT, 0))
            : value;
    return Case.strict(operation, value, Kind.ANY, Construct.of(done, given));
  }
}
