package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.lower.Idioms;
import flite.frontend.tree.Names;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import java.util.List;

/**
 * The instances of {@code Typeable}, which no module declares.
 *
 * <pre>
 * instance Typeable T where tag = namedType "M.T" "T"       -- for every type constructor
 * instance (Typeable f, Typeable a) => Typeable (f a) where tag = appliedType tag tag
 * </pre>
 */
public final class TypeableInstances {
  private static final String MODULE = "Base.Typeable.";
  private static final Named CLASS = new Named(MODULE + "Typeable");
  private static final String PREFIX = CLASS.key() + "@";
  private static final String APPLIED = PREFIX + "applied";

  private TypeableInstances() {}

  public static boolean cover(Type constraint) {
    return CLASS.equals(Types.head(constraint));
  }

  /** Returns the one that fits a constraint, unless its type is a variable. */
  static List<Instance> fitting(Type constraint) {
    Type subject = Types.arguments(constraint).get(0).plain();
    if (subject instanceof Named named) {
      return List.of(instance(PREFIX + named.key(), ImmutableList.of(), named));
    }
    ImmutableList<Rigid> parts = ImmutableList.of(new Rigid("f", 0), new Rigid("a", 0));
    return subject instanceof Applied
        ? List.of(instance(APPLIED, parts, new Applied(parts.get(0), parts.get(1))))
        : List.of();
  }

  private static Instance instance(String key, ImmutableList<Rigid> parts, Type subject) {
    return new Instance(
        key,
        parts,
        Trees.map(parts, each -> new Applied(CLASS, each)),
        new Applied(CLASS, subject),
        Overlap.NONE);
  }

  static boolean isKeyOfOne(String key) {
    return key.startsWith(PREFIX);
  }

  static Compiled code(String key) {
    if (key.equals(APPLIED)) {
      ImmutableList<Var> parts =
          ImmutableList.of(new Var(Compiled.DICTIONARY), new Var(Compiled.DICTIONARY));
      List<Expr> tags = Trees.map(parts, each -> call("tag", List.of(each)));
      return new Compiled(
          Compiled.Role.INSTANCE, new Lambda(parts, dictionary(call("appliedType", tags))), "");
    }
    String type = key.substring(PREFIX.length());
    Expr tag = call("namedType", List.of(Idioms.string(type), Idioms.string(Names.base(type))));
    return new Compiled(Compiled.Role.INSTANCE, dictionary(tag), type);
  }

  private static Expr dictionary(Expr tag) {
    return Construct.of(
        new Constructor(TypeInfo.TypeClass.dictionaryName(CLASS.key()), 1, -1), tag);
  }

  private static Expr call(String function, List<Expr> arguments) {
    return Apply.of(new Global(MODULE + function), arguments);
  }
}
