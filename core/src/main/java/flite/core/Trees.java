package flite.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The walks over Core that every pass shares. Sets come in order of first mention. */
public final class Trees {
  private Trees() {}

  /** Returns the immediate subexpressions. */
  public static List<Expr> children(Expr expr) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, TABLE, FAIL -> List.of();
      case FROZEN -> ((Frozen) expr).globals();
      case CONSTRUCT -> ((Construct) expr).fields();
      case OPERATION -> ((Operation) expr).operands();
      case JUMP -> ((Jump) expr).arguments();
      case LAMBDA -> List.of(((Lambda) expr).body());
      case LET -> List.of(((Let) expr).value(), ((Let) expr).body());
      case JOIN -> List.of(((Join) expr).target(), ((Join) expr).body());
      case APPLY -> prepend(((Apply) expr).function(), ((Apply) expr).arguments());
      case CASE -> {
        Case it = (Case) expr;
        yield it.alternatives().isEmpty()
            ? List.of(it.scrutinee(), it.fallback())
            : prepend(it.scrutinee(), branches(it));
      }
      case LET_REC -> {
        List<Expr> children = new ArrayList<>(map(((LetRec) expr).bindings(), Binding::value));
        children.add(((LetRec) expr).body());
        yield children;
      }
    };
  }

  /** Returns the bodies of the alternatives, then the fallback. */
  public static List<Expr> branches(Case match) {
    List<Expr> branches = new ArrayList<>(match.alternatives().size() + 1);
    for (Alternative alternative : match.alternatives()) {
      branches.add(alternative.body());
    }
    branches.add(match.fallback());
    return branches;
  }

  /** Returns the variables and labels that this node itself binds. */
  public static List<Var> binders(Expr expr) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, TABLE, FROZEN, FAIL, CONSTRUCT, OPERATION, APPLY, JUMP ->
          List.of();
      case LAMBDA -> ((Lambda) expr).parameters();
      case LET -> List.of(((Let) expr).variable());
      case LET_REC -> map(((LetRec) expr).bindings(), Binding::variable);
      case JOIN -> prepend(((Join) expr).label(), ((Join) expr).parameters());
      case CASE -> {
        List<Var> binders = new ArrayList<>();
        binders.add(((Case) expr).binder());
        for (Alternative alternative : ((Case) expr).alternatives()) {
          binders.addAll(alternative.fields());
        }
        yield binders;
      }
    };
  }

  /** Rebuilds a node from its rewritten children, taken in the order of {@link #children}. */
  public static Expr mapChildren(Expr expr, UnaryOperator<Expr> rewrite) {
    return rebuild(expr, UnaryOperator.identity(), rewrite);
  }

  /** Rebuilds a node with its binders and label renamed, and its children rewritten. */
  public static Expr rebuild(Expr expr, UnaryOperator<Var> rename, UnaryOperator<Expr> rewrite) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, TABLE, FROZEN, FAIL -> expr;
      case CONSTRUCT -> {
        Construct it = (Construct) expr;
        yield it.isAtom() ? it : new Construct(it.constructor(), map(it.fields(), rewrite));
      }
      case OPERATION -> {
        Operation it = (Operation) expr;
        yield new Operation(it.primitive(), map(it.operands(), rewrite));
      }
      case APPLY -> {
        Apply it = (Apply) expr;
        yield new Apply(rewrite.apply(it.function()), map(it.arguments(), rewrite));
      }
      case LAMBDA -> {
        Lambda it = (Lambda) expr;
        yield new Lambda(map(it.parameters(), rename), rewrite.apply(it.body()));
      }
      case LET -> {
        Let it = (Let) expr;
        yield new Let(
            rename.apply(it.variable()), rewrite.apply(it.value()), rewrite.apply(it.body()));
      }
      case LET_REC -> {
        LetRec it = (LetRec) expr;
        yield new LetRec(
            map(
                it.bindings(),
                b -> new Binding(rename.apply(b.variable()), rewrite.apply(b.value()))),
            rewrite.apply(it.body()));
      }
      case CASE -> {
        Case it = (Case) expr;
        yield new Case(
            rewrite.apply(it.scrutinee()),
            rename.apply(it.binder()),
            it.expected(),
            map(
                it.alternatives(),
                a ->
                    new Alternative(a.pattern(), map(a.fields(), rename), rewrite.apply(a.body()))),
            rewrite.apply(it.fallback()));
      }
      case JOIN -> {
        Join it = (Join) expr;
        yield new Join(
            rename.apply(it.label()),
            map(it.parameters(), rename),
            rewrite.apply(it.target()),
            rewrite.apply(it.body()));
      }
      case JUMP -> {
        Jump it = (Jump) expr;
        yield new Jump(rename.apply(it.label()), map(it.arguments(), rewrite));
      }
    };
  }

  /**
   * Rebuilds a let, case or join, with one rewrite for the children in tail position and another
   * for the rest.
   */
  public static Expr mapTails(Expr expr, UnaryOperator<Expr> others, UnaryOperator<Expr> tails) {
    int[] leading = {children(expr).size() - tails(expr).size()};
    return mapChildren(expr, child -> (leading[0]-- > 0 ? others : tails).apply(child));
  }

  /** Replaces each global for which the function gives something. */
  public static Expr replaceGlobals(Expr expr, Function<Global, ? extends @Nullable Expr> other) {
    Expr replacement = expr instanceof Global name ? other.apply(name) : null;
    return replacement != null
        ? replacement
        : mapChildren(expr, child -> replaceGlobals(child, other));
  }

  /** Returns the children whose value may be the value of this node. */
  public static List<Expr> tails(Expr expr) {
    return switch (expr.form()) {
      case VAR,
          GLOBAL,
          LITERAL,
          REAL,
          TABLE,
          FROZEN,
          FAIL,
          CONSTRUCT,
          OPERATION,
          APPLY,
          JUMP,
          LAMBDA ->
          List.of();
      case LET -> List.of(((Let) expr).body());
      case LET_REC -> List.of(((LetRec) expr).body());
      case JOIN -> children(expr);
      case CASE -> branches((Case) expr);
    };
  }

  /** Returns the expressions in which the branches end. */
  public static List<Expr> leaves(Expr expr) {
    List<Expr> tails = tails(expr);
    return tails.isEmpty()
        ? List.of(expr)
        : tails.stream().flatMap(tail -> leaves(tail).stream()).toList();
  }

  /** Returns what runs first, where join points may stand around it. */
  public static Expr underJoins(Expr expr) {
    return expr instanceof Join join ? underJoins(join.body()) : expr;
  }

  /** Returns {@code body} under plain lets, the first outermost. */
  public static Expr let(List<Binding> bindings, Expr body) {
    Expr result = body;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      result = new Let(bindings.get(i).variable(), bindings.get(i).value(), result);
    }
    return result;
  }

  /** Visits every node, parents first. */
  public static void forEach(Expr expr, Consumer<Expr> visit) {
    visit.accept(expr);
    List<Expr> children = children(expr);
    for (int i = 0; i < children.size(); i++) {
      forEach(children.get(i), visit);
    }
  }

  /**
   * Returns the variables, and the labels of jumps, that {@code expr} mentions but does not bind.
   */
  public static Set<Var> freeVariables(Expr expr) {
    Set<Var> bound = new HashSet<>();
    Set<Var> free = new LinkedHashSet<>();
    forEach(
        expr,
        node -> {
          bound.addAll(binders(node));
          Expr mention = node instanceof Jump jump ? jump.label() : node;
          if (mention instanceof Var variable && !bound.contains(variable)) {
            free.add(variable);
          }
        });
    return free;
  }

  /** Returns the nodes of one type, parents first. */
  public static <T extends Expr> List<T> all(Expr body, Class<T> type) {
    List<T> found = new ArrayList<>();
    forEach(
        body,
        node -> {
          if (type.isInstance(node)) {
            found.add(type.cast(node));
          }
        });
    return found;
  }

  /** Returns the definitions that {@code expr} mentions. */
  public static Set<Global> globals(Expr expr) {
    return ImmutableSet.copyOf(all(expr, Global.class));
  }

  /** Maps a list eagerly and in order, which a rewrite with side effects relies on. */
  public static <A, B> ImmutableList<B> map(
      List<? extends A> items, Function<? super A, ? extends B> function) {
    // Most lists are this short, and a builder would cost several times what they do.
    return switch (items.size()) {
      case 0 -> ImmutableList.of();
      case 1 -> ImmutableList.of(function.apply(items.get(0)));
      case 2 -> ImmutableList.of(function.apply(items.get(0)), function.apply(items.get(1)));
      default -> {
        ImmutableList.Builder<B> results = ImmutableList.builderWithExpectedSize(items.size());
        items.forEach(item -> results.add(function.apply(item)));
        yield results.build();
      }
    };
  }

  public static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  public static <T> ImmutableList<T> concat(List<? extends T> first, List<? extends T> second) {
    return ImmutableList.<T>builder().addAll(first).addAll(second).build();
  }

  private static <T> List<T> prepend(T first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }
}
