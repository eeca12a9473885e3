package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.haskell.types.Type.Rigid;
import java.util.List;
import java.util.Map;

/** What is known of a name that may stand in a type. */
public sealed interface TypeInfo {
  Type kind();

  /** A {@code data} type or a {@code newtype}, with the keys of its constructors. */
  record DataType(Type kind, ImmutableList<String> constructors) implements TypeInfo {}

  /** A synonym, whose meaning has no synonyms left to expand. */
  record Synonym(Type kind, ImmutableList<Rigid> parameters, Type meaning) implements TypeInfo {}

  /**
   * A class. Its dictionaries hold those of its superclasses, and then its methods.
   *
   * @param defaults the keys of the methods that an instance may leave out
   */
  record TypeClass(
      Type kind,
      ImmutableList<Rigid> parameters,
      ImmutableList<Type> superclasses,
      ImmutableList<String> methods,
      ImmutableList<String> defaults,
      ImmutableList<Dependency> dependencies)
      implements TypeInfo {

    /** Returns the key of the constructor of a class's dictionaries. */
    public static String dictionaryName(String key) {
      return key + "@dictionary";
    }

    /** Returns the superclass constraints that go with a constraint of this class. */
    public ImmutableList<Type> superclassesOf(Type constraint) {
      Map<Rigid, Type> given = Types.zip(parameters, Types.arguments(constraint));
      return Trees.map(superclasses, each -> Types.substitute(each, given::get));
    }
  }

  /** The parameters at some positions determine those at others. */
  record Dependency(ImmutableList<Integer> from, ImmutableList<Integer> to) {

    /** Returns the types of a constraint that determine the others, as one type. */
    public Type from(Type constraint) {
      return side(constraint, from);
    }

    public Type to(Type constraint) {
      return side(constraint, to);
    }

    private static Type side(Type constraint, List<Integer> positions) {
      return Types.apply(Types.UNIT, Trees.map(positions, Types.arguments(constraint)::get));
    }
  }
}
