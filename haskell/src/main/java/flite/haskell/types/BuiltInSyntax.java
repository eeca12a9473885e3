package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr.Construct;
import flite.frontend.tree.Names;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo.DataType;
import flite.haskell.types.TypeInfo.TypeClass;
import java.util.Collections;
import java.util.List;

/** Lists, tuples, functions and equality, which no module declares. */
final class BuiltInSyntax {
  private BuiltInSyntax() {}

  static TypeInfo type(String key) {
    if (key.equals(Types.EQUALITY.key())) {
      ImmutableList<Rigid> sides = ImmutableList.of(new Rigid("", 0), new Rigid("", 0));
      return new TypeClass(
          Types.function(List.of(Types.STAR, Types.STAR), Types.CONSTRAINT),
          sides,
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of());
    }
    return switch (key) {
      case Names.ARROW -> data(2);
      case Names.NIL -> data(1, Names.NIL, Names.CONS);
      default -> data(Names.tupleSize(key), key);
    };
  }

  private static DataType data(int parameters, String... constructors) {
    return new DataType(
        Types.function(Collections.nCopies(parameters, Types.STAR), Types.STAR),
        ImmutableList.copyOf(constructors));
  }

  static ConstructorInfo constructor(String key) {
    if (Names.tupleSize(key) >= 0) {
      return ConstructorInfo.plain(key, Names.tupleSize(key));
    }
    Rigid element = new Rigid("", 0);
    Type list = Types.list(element);
    return ConstructorInfo.ordinary(
        key,
        ImmutableList.of(element),
        key.equals(Names.NIL) ? ImmutableList.of() : ImmutableList.of(element, list),
        list);
  }

  /** Returns the instance of equality, which has nothing to hold. */
  static Compiled equality() {
    return new Compiled(
        Compiled.Role.INSTANCE, Construct.of(new Constructor(Names.UNIT, 0, -1)), "");
  }
}
