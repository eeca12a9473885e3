package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/**
 * A type, a kind or a constraint. A constraint is a class, applied like a type constructor.
 *
 * <p>Whatever is declared at the top level is known by its <em>key</em>, such as {@code Main.Tree}.
 * The built-in syntax is its own key, as are {@code []} and {@code (,)}.
 */
public sealed interface Type {

  /** Returns what this stands for at its top: no synonym, solved unknown or refined variable. */
  default Type plain() {
    Type type = solved();
    while (true) {
      if (type instanceof Aliased it) {
        type = it.meaning().solved();
      } else if (type instanceof Rigid it && it.refinement != null) {
        type = it.refinement.solved();
      } else {
        return type;
      }
    }
  }

  /** Looks through solved unknowns only. */
  default Type solved() {
    return this;
  }

  /** A type constructor or a class. */
  record Named(String key) implements Type {}

  /** An application to one argument. */
  record Applied(Type function, Type argument) implements Type {}

  /** The use of a synonym, which is kept so that messages can speak in the user's own names. */
  record Aliased(Type shown, Type meaning) implements Type {}

  /** {@code forall variables . context => body}. */
  record Forall(ImmutableList<Rigid> variables, ImmutableList<Type> context, Type body)
      implements Type {}

  /**
   * A type variable: bound by a {@link Forall}, or else standing for a type that is not ours to
   * choose. It is equal only to itself.
   */
  final class Rigid implements Type {
    private final String name;
    private final int level;
    private @Nullable Type refinement;
    private boolean isSealed;

    /** Takes the depth of the scope that it must not leave. */
    public Rigid(String name, int level) {
      this.name = name;
      this.level = level;
    }

    public String name() {
      return name;
    }

    public int level() {
      return level;
    }

    /** Says that no use could choose a better instance for it, as its type is never seen again. */
    public void seal() {
      isSealed = true;
    }

    public boolean isSealed() {
      return isSealed;
    }

    /**
     * Says what the variable equals within a match on a GADT, or with null that the match is over.
     */
    public void refine(@Nullable Type type) {
      refinement = type;
    }
  }

  /** A type that inference has yet to find. It is equal only to itself. */
  final class Unknown implements Type {
    private final boolean mayBePolymorphic;
    private int level;
    private @Nullable Type solution;

    /** Takes the depth of the outermost scope that knows of it. */
    public Unknown(int level, boolean mayBePolymorphic) {
      this.level = level;
      this.mayBePolymorphic = mayBePolymorphic;
    }

    public int level() {
      return level;
    }

    /** Whether it is the whole type of an expression, and so may have a {@link Forall} inside. */
    public boolean mayBePolymorphic() {
      return mayBePolymorphic;
    }

    public void liftTo(int outer) {
      level = Math.min(level, outer);
    }

    public void solve(Type type) {
      solution = type;
    }

    @Override
    public Type solved() {
      Type end = this;
      while (end instanceof Unknown link && link.solution != null) {
        end = link.solution;
      }
      for (Type next = this; next instanceof Unknown link && link.solution != null; ) {
        next = link.solution;
        link.solution = end;
      }
      return end;
    }
  }
}
