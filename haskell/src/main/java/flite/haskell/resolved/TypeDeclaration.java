package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Trees;
import flite.frontend.source.Span;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import java.util.List;

/** A declaration of a name that may stand in a type. Its span is that of the name. */
public sealed interface TypeDeclaration {
  Span span();

  String key();

  ImmutableList<Rigid> parameters();

  /** Returns the constraints that stand before its name. */
  List<Written> context();

  /** Returns the types that its body writes, but for what it derives. */
  List<Written> body();

  default List<Written> written() {
    return Trees.concat(context(), body());
  }

  /** {@code data} or {@code newtype}, with the kind that it has once given its parameters. */
  record DataDeclaration(
      Span span,
      String key,
      ImmutableList<Rigid> parameters,
      ImmutableList<Written> context,
      Type resultKind,
      boolean isNewtype,
      ImmutableList<Summand> constructors,
      ImmutableList<Written> derived)
      implements TypeDeclaration {
    @Override
    public List<Written> body() {
      return Trees.map(constructors, Summand::type);
    }
  }

  /**
   * One constructor.
   *
   * @param type its whole type as a function, in which the declaration's parameters may be free
   * @param strictness for each field, whether it is strict
   */
  record Summand(
      String key,
      Written type,
      ImmutableList<Boolean> strictness,
      ImmutableList<String> labels,
      int precedence) {}

  /** {@code type}. */
  record SynonymDeclaration(Span span, String key, ImmutableList<Rigid> parameters, Written meaning)
      implements TypeDeclaration {
    @Override
    public List<Written> context() {
      return List.of();
    }

    @Override
    public List<Written> body() {
      return List.of(meaning);
    }
  }

  /** {@code class}, with its methods by their keys, and its defaults by their plain names. */
  record ClassDeclaration(
      Span span,
      String key,
      ImmutableList<Rigid> parameters,
      ImmutableList<Written> superclasses,
      ImmutableList<TypeInfo.Dependency> dependencies,
      ImmutableMap<String, Written> methods,
      ImmutableList<Bindings.Equations> defaults)
      implements TypeDeclaration {
    @Override
    public List<Written> context() {
      return superclasses;
    }

    @Override
    public List<Written> body() {
      return methods.values().asList();
    }
  }
}
