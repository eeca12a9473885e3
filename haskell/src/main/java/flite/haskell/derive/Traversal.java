package flite.haskell.derive;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.derive.Sketch.Opened;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Derives {@code Functor}, {@code Foldable} and {@code Traversable}. Each goes through a field by
 * its type, and applies the function wherever it meets the last parameter.
 *
 * <pre>data T a = C Int a [T a]   ==>   fmap f (C n x ts) = C n (f x) (fmap (fmap f) ts)</pre>
 */
enum Traversal implements Deriver {
  FUNCTOR(Method.FMAP),
  FOLDABLE(Method.FOLDR, Method.FOLD_MAP),
  TRAVERSABLE(Method.TRAVERSE);

  private enum Method {
    FMAP("fmap"),
    FOLDR("foldr"),
    FOLD_MAP("foldMap"),
    TRAVERSE("traverse");

    private final String text;

    Method(String text) {
      this.text = text;
    }
  }

  private final ImmutableList<Method> methods;

  Traversal(Method... methods) {
    this.methods = ImmutableList.copyOf(methods);
  }

  @Override
  public boolean lendsToNewtypes() {
    return false;
  }

  @Override
  public Optional<String> obstacle(DataShape data) {
    return data.allFields().stream()
            .allMatch(each -> survey(each, last(data), /* isResult= */ true, new ArrayList<>()))
        ? Optional.empty()
        : Optional.of(
            "the type's last parameter must stand only as the last argument of other types"
                + (this == FUNCTOR
                    ? ", and not as a function's parameter"
                    : ", and not in a function type"));
  }

  @Override
  public List<Type> needs(DataShape data) {
    List<Type> containers = new ArrayList<>();
    data.allFields().forEach(each -> survey(each, last(data), /* isResult= */ true, containers));
    return containers;
  }

  private static Type last(DataShape data) {
    return Trees.last(Types.arguments(data.type())).plain();
  }

  private static boolean holds(Type type, Type last) {
    return Types.all(type, Rigid.class).contains(last);
  }

  private static boolean isTuple(Type type) {
    return !Types.key(type).isEmpty() && Names.tupleSize(Types.key(type)) > 0;
  }

  /** Returns whether a type can be gone through, and gathers the containers on the way. */
  private boolean survey(Type type, Type last, boolean isResult, List<Type> containers) {
    Types.Mapping function = Types.asFunction(type);
    if (!holds(type, last) || type.plain() == last) {
      return isResult || !holds(type, last);
    } else if (type.plain() instanceof Forall it) {
      return survey(it.body(), last, isResult, containers);
    } else if (function != null) {
      return this == FUNCTOR
          && survey(function.from(), last, !isResult, containers)
          && survey(function.to(), last, isResult, containers);
    } else if (isTuple(type)) {
      return Types.arguments(type).stream()
          .allMatch(each -> survey(each, last, isResult, containers));
    } else if (type.plain() instanceof Applied it && !holds(it.function(), last)) {
      containers.add(it.function());
      return survey(it.argument(), last, isResult, containers);
    }
    return false;
  }

  @Override
  public void write(DataShape data, Sketch sketch) {
    methods.forEach(each -> write(each, data, sketch));
    if (this == FOLDABLE && !data.constructors().isEmpty()) {
      sketch.define("null", Trees.map(data.constructors(), each -> emptiness(data, each, sketch)));
    }
  }

  private static void write(Method method, DataShape data, Sketch sketch) {
    Opened function = sketch.variable();
    Walk walk = new Walk(method, sketch, last(data), function.fields().get(0));
    Expression byCases =
        sketch.function(
            Trees.map(
                data.constructors(), each -> walk.constructor(each.key(), data.fields(each))));
    sketch.define(
        method.text,
        List.of(
            Rule.of(
                List.of(function.pattern()),
                method == Method.FOLDR ? sketch.call("flip", byCases) : byCases)));
  }

  /** A constructor that holds an element itself is not empty, whatever its other fields are. */
  private static Rule emptiness(DataShape data, ConstructorInfo constructor, Sketch sketch) {
    Opened whole = sketch.variable();
    boolean hasElement =
        data.fields(constructor).stream().anyMatch(each -> each.plain() == last(data));
    return hasElement
        ? Rule.of(
            List.of(sketch.open(constructor).pattern()), sketch.build("Base.Prim.False", List.of()))
        : Rule.of(
            List.of(sketch.both(whole.pattern(), sketch.open(constructor).pattern())),
            sketch.call("isEmptyByFold", whole.fields().get(0)));
  }

  /** For {@code foldr}, each function takes a value and then the result so far. */
  private record Walk(Method method, Sketch sketch, Type last, Expression function) {

    /** Returns the function for values of a type that holds the parameter. */
    Expression of(Type type) {
      Types.Mapping mapping = Types.asFunction(type);
      if (type.plain() == last) {
        return function;
      } else if (type.plain() instanceof Forall it) {
        return of(it.body());
      } else if (mapping != null) {
        return sketch.lambda(
            old ->
                sketch.lambda(
                    argument -> on(mapping.to(), sketch.apply(old, on(mapping.from(), argument)))));
      } else if (isTuple(type)) {
        return sketch.function(List.of(constructor(Types.key(type), Types.arguments(type))));
      }
      Expression inner = sketch.call(method.text, of(((Applied) type.plain()).argument()));
      return method == Method.FOLDR ? sketch.call("flip", inner) : inner;
    }

    private Expression on(Type type, Expression value) {
      return holds(type, last) ? sketch.apply(of(type), value) : value;
    }

    Rule constructor(String key, List<Type> types) {
      Opened value = sketch.open(key, types.size());
      List<Expression> fields = new ArrayList<>();
      List<Expression> visits = new ArrayList<>();
      List<Shape> results = new ArrayList<>();
      for (Type type : types) {
        Expression field = on(type, value.fields().get(fields.size()));
        if (holds(type, last) && method != Method.FMAP) {
          Opened result = sketch.variable();
          visits.add(field);
          results.add(result.pattern());
          field = result.fields().get(0);
        }
        fields.add(field);
      }
      Expression rebuilt = sketch.build(key, fields);
      return Rule.of(
          List.of(value.pattern()),
          switch (method) {
            case FMAP -> rebuilt;
            case FOLDR ->
                sketch.lambda(
                    end ->
                        Sketch.foldRight(
                            Trees.concat(visits, List.of(end)),
                            (visit, rest) -> sketch.apply(visit, rest)));
            case FOLD_MAP ->
                visits.isEmpty()
                    ? sketch.call("mempty")
                    : Sketch.foldRight(
                        visits, (visit, rest) -> sketch.call("mappend", visit, rest));
            case TRAVERSE -> sequence(sketch.function(List.of(Rule.of(results, rebuilt))), visits);
          });
    }

    private Expression sequence(Expression rebuild, List<Expression> visits) {
      if (visits.isEmpty()) {
        return sketch.call("pure", rebuild);
      }
      return visits.stream()
          .skip(1)
          .reduce(
              sketch.call("fmap", rebuild, visits.get(0)),
              (done, visit) -> sketch.call("<*>", done, visit));
    }
  }
}
