package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Constructor;
import flite.core.Trees;
import flite.frontend.bound.DataConstructor;
import flite.frontend.tree.Names;
import flite.haskell.types.Type.Rigid;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * A data constructor, of type {@code forall variables . context => fields -> result}. At run time
 * it holds the dictionaries of its context, and then its fields.
 *
 * @param labels the keys of its fields, if they have names
 * @param precedence as {@link DataConstructor#precedence}
 */
public record ConstructorInfo(
    String key,
    ImmutableList<Rigid> variables,
    ImmutableList<Type> context,
    ImmutableList<Type> fields,
    Type result,
    ImmutableList<Boolean> strictness,
    ImmutableList<String> labels,
    boolean isTransparent,
    int precedence)
    implements DataConstructor {

  private static final ImmutableMap<String, Constructor> BUILT_IN =
      ImmutableMap.of(
          Names.NIL,
          Constructor.NIL,
          Names.CONS,
          Constructor.CONS,
          "Base.Prim.False",
          Constructor.FALSE,
          "Base.Prim.True",
          Constructor.TRUE);

  /** Returns the constructor of a type like a tuple, which has its key. */
  public static ConstructorInfo plain(String key, int arity) {
    ImmutableList<Rigid> variables =
        Trees.map(Collections.nCopies(arity, ""), name -> new Rigid(name, 0));
    return ordinary(
        key,
        variables,
        ImmutableList.copyOf(variables),
        Types.apply(new Type.Named(key), variables));
  }

  static ConstructorInfo ordinary(
      String key, ImmutableList<Rigid> variables, ImmutableList<Type> fields, Type result) {
    return new ConstructorInfo(
        key,
        variables,
        ImmutableList.of(),
        fields,
        result,
        Trees.map(fields, unused -> false),
        ImmutableList.of(),
        /* isTransparent= */ false,
        PREFIX);
  }

  /** Returns its name in Core. */
  @Override
  public String name() {
    Constructor builtIn = BUILT_IN.get(key);
    return builtIn == null ? key : builtIn.name();
  }

  @Override
  public int arity() {
    return context.size() + fields.size();
  }

  @Override
  public boolean isStrict(int field) {
    return field >= context.size() && strictness.get(field - context.size());
  }

  public Type type() {
    return Types.forall(variables, context, Types.function(fields, result));
  }

  /**
   * Whether its result is its type applied to different variables, so that a match refines none.
   */
  public boolean isUniform() {
    List<Type> arguments = Trees.map(Types.arguments(result), Type::plain);
    return arguments.stream().allMatch(Rigid.class::isInstance)
        && new HashSet<>(arguments).size() == arguments.size();
  }

  /** Whether Haskell 2010 could have declared it. */
  public boolean isOrdinary() {
    return context.isEmpty() && isUniform() && Types.arguments(result).size() == variables.size();
  }
}
