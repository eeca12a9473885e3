package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.types.Type.Aliased;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds types, takes them apart, and walks them. */
public final class Types {
  public static final Named ARROW = new Named(Names.ARROW);
  public static final Named LIST = new Named(Names.NIL);
  public static final Named UNIT = new Named(Names.UNIT);
  public static final Named EQUALITY = new Named("~");
  public static final Named STAR = new Named("Data.Kind.Type");
  public static final Named CONSTRAINT = new Named("Data.Kind.Constraint");
  public static final Named BOOL = new Named("Base.Prim.Bool");
  public static final Named CHAR = new Named("Base.Prim.Char");
  public static final Named INT = new Named("Base.Prim.Int");
  public static final Named WORD = new Named("Base.Prim.Word");
  public static final Named INTEGER = new Named("Base.Prim.Integer");
  public static final Named DOUBLE = new Named("Base.Prim.Double");
  public static final Named FLOAT = new Named("Base.Prim.Float");
  public static final Named IO = new Named("Base.Prim.IO");
  public static final Named WORLD = new Named("Base.Prim.World");

  /** The type of whatever has an error. It fits every type and class, so it causes no more. */
  public static final Named BROKEN = new Named("_");

  /** Thrown by a walk over a type that has grown exponentially. */
  public static final class TooLarge extends RuntimeException {
    /** The most parts that a type may have. */
    public static final int LIMIT = 200_000;

    private TooLarge() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  /** Counts the steps of one walk. */
  public static final class Fuel {
    private int left = TooLarge.LIMIT;

    public void burn() {
      if (left-- == 0) {
        throw new TooLarge();
      }
    }
  }

  /** The parts of a function type. */
  public record Mapping(Type from, Type to) {}

  private Types() {}

  public static Type apply(Type function, List<? extends Type> arguments) {
    Type result = function;
    for (Type argument : arguments) {
      result = new Applied(result, argument);
    }
    return result;
  }

  public static Type function(Type from, Type to) {
    return new Applied(new Applied(ARROW, from), to);
  }

  public static Type function(List<? extends Type> from, Type to) {
    Type result = to;
    for (Type each : Lists.reverse(from)) {
      result = function(each, result);
    }
    return result;
  }

  public static Type list(Type element) {
    return new Applied(LIST, element);
  }

  public static Type string() {
    return new Aliased(new Named("Base.Prim.String"), list(CHAR));
  }

  /** Returns the type itself if there is nothing to quantify. */
  public static Type forall(List<Rigid> variables, List<Type> context, Type body) {
    return variables.isEmpty() && context.isEmpty()
        ? body
        : new Forall(ImmutableList.copyOf(variables), ImmutableList.copyOf(context), body);
  }

  /** Returns a type as a {@link Forall}, which may bind nothing. */
  public static Forall asForall(Type type) {
    return type instanceof Forall it
        ? it
        : new Forall(ImmutableList.of(), ImmutableList.of(), type);
  }

  /** Returns what is applied, under all the arguments. */
  public static Type head(Type type) {
    Type head = type.plain();
    while (head instanceof Applied it) {
      head = it.function().plain();
    }
    return head;
  }

  /** Returns the key of the head, or an empty string if that is a variable. */
  public static String key(Type type) {
    return head(type) instanceof Named named ? named.key() : "";
  }

  public static boolean isBroken(Type type) {
    return BROKEN.equals(head(type));
  }

  public static boolean hasBrokenPart(Type type) {
    return all(type, Named.class).contains(BROKEN);
  }

  public static List<Type> arguments(Type type) {
    List<Type> arguments = new ArrayList<>();
    for (Type rest = type.plain(); rest instanceof Applied it; rest = it.function().plain()) {
      arguments.add(it.argument());
    }
    return Lists.reverse(arguments);
  }

  public static @Nullable Mapping asFunction(Type type) {
    return type.plain() instanceof Applied outer
            && outer.function().plain() instanceof Applied inner
            && inner.function().plain().equals(ARROW)
        ? new Mapping(inner.argument(), outer.argument())
        : null;
  }

  /** Returns the types of a function's parameters, and then that of its result. */
  public static List<Type> uncurry(Type type) {
    List<Type> parts = new ArrayList<>();
    Type rest = type;
    for (Mapping step; (step = asFunction(rest)) != null; rest = step.to()) {
      parts.add(step.from());
    }
    parts.add(rest);
    return parts;
  }

  /** Visits each part of what a type means, parents first, but for applications. */
  public static void forEach(Type type, Consumer<Type> visit) {
    forEach(type, visit, new Fuel());
  }

  private static void forEach(Type type, Consumer<Type> visit, Fuel fuel) {
    fuel.burn();
    Type part = type.solved();
    if (part instanceof Applied it) {
      forEach(it.function(), visit, fuel);
      forEach(it.argument(), visit, fuel);
    } else if (part instanceof Aliased it) {
      forEach(it.meaning(), visit, fuel);
    } else {
      visit.accept(part);
      if (part instanceof Forall it) {
        it.context().forEach(each -> forEach(each, visit, fuel));
        forEach(it.body(), visit, fuel);
      }
    }
  }

  /** Returns the parts of one sort, in order, with repetitions. */
  public static <T extends Type> List<T> all(Type type, Class<T> sort) {
    List<T> found = new ArrayList<>();
    forEach(
        type,
        part -> {
          if (sort.isInstance(part)) {
            found.add(sort.cast(part));
          }
        });
    return found;
  }

  /** Counts the names and variables in a type. */
  public static int size(Type type) {
    return all(type, Type.class).size();
  }

  /** Replaces each free variable for which the function gives something. */
  public static Type substitute(Type type, Function<Rigid, ? extends @Nullable Type> replacement) {
    return substitute(type, replacement, new Fuel());
  }

  private static Type substitute(
      Type type, Function<Rigid, ? extends @Nullable Type> replacement, Fuel fuel) {
    fuel.burn();
    Type part = type.solved();
    if (part instanceof Rigid variable) {
      Type other = replacement.apply(variable);
      return other == null ? variable : other;
    }
    if (part instanceof Applied it) {
      return new Applied(
          substitute(it.function(), replacement, fuel),
          substitute(it.argument(), replacement, fuel));
    }
    if (part instanceof Aliased it) {
      return new Aliased(
          substitute(it.shown(), replacement, fuel), substitute(it.meaning(), replacement, fuel));
    }
    if (part instanceof Forall it) {
      // New binders, since what is put in may mention the old ones.
      Map<Rigid, Rigid> renamed = zip(it.variables(), each -> new Rigid(each.name(), 0));
      Function<Rigid, @Nullable Type> inner =
          each -> renamed.containsKey(each) ? renamed.get(each) : replacement.apply(each);
      return new Forall(
          ImmutableList.copyOf(renamed.values()),
          Trees.map(it.context(), each -> substitute(each, inner, fuel)),
          substitute(it.body(), inner, fuel));
    }
    return part;
  }

  /** Returns a replacement for each variable, in their order. */
  public static <T extends Type> Map<Rigid, T> zip(
      List<Rigid> variables, Function<Rigid, T> replacement) {
    Map<Rigid, T> map = new LinkedHashMap<>();
    variables.forEach(each -> map.put(each, replacement.apply(each)));
    return map;
  }

  public static Map<Rigid, Type> zip(List<Rigid> variables, List<? extends Type> types) {
    Iterator<? extends Type> next = types.iterator();
    return zip(variables, unused -> next.next());
  }
}
