package flite.haskell.solve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Locals;
import flite.frontend.diag.Log;
import flite.frontend.source.Span;
import flite.haskell.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint that must hold, and once it is solved, how its dictionary is made. */
public final class Wanted {

  /**
   * Where a constraint comes from.
   *
   * @param user what needs it, as a message would call it
   */
  public record Site(Log log, Span span, String user) {}

  private final Type constraint;
  private final Site site;
  private final Givens givens;
  private final @Nullable Wanted parent;
  private final Wanted root;
  private final int depth;
  private final int level;
  private boolean isHopeless;

  /** At a root, how many constraints it has led to. */
  private int descendants;

  private @Nullable Bound maker;
  private List<Wanted> parts = List.of();

  /** Names the dictionary, if it is part of itself. */
  private @Nullable Var self;

  Wanted(Type constraint, Site site, Givens givens, int level, @Nullable Wanted parent) {
    this.level = level;
    this.constraint = constraint;
    this.site = site;
    this.givens = givens;
    this.parent = parent;
    this.root = parent == null ? this : parent.root;
    this.depth = parent == null ? 0 : parent.depth + 1;
    root.descendants++;
  }

  public Type constraint() {
    return constraint;
  }

  public Site site() {
    return site;
  }

  Givens givens() {
    return givens;
  }

  /** Returns the constraint whose instance needs this one. */
  @Nullable Wanted parent() {
    return parent;
  }

  /** Returns the constraint that the program itself asked for. */
  Wanted root() {
    return root;
  }

  /** Returns the level of its place. */
  int level() {
    return level;
  }

  /** Returns whether that is news. */
  boolean giveUp() {
    boolean isNews = !isHopeless;
    isHopeless = true;
    return isNews;
  }

  int depth() {
    return depth;
  }

  int descendants() {
    return descendants;
  }

  void solve(Bound function, List<Wanted> arguments) {
    maker = function;
    parts = arguments;
  }

  /** Returns a name for the dictionary, by which a part of it can refer to the whole. */
  Bound itself() {
    if (self == null) {
      self = new Var("self");
    }
    return new Bound.Leaf(self);
  }

  /** Returns the code for the dictionary. It is there only if the program has no errors. */
  public Bound dictionary() {
    Bound made = Evidence.call(requireNonNull(maker), Trees.map(parts, Wanted::dictionary));
    return self == null
        ? made
        : new Bound.Scoped(
            new Locals(ImmutableList.of(new Binding<>(self, made)), ImmutableList.of()), itself());
  }
}
