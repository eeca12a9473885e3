package flite.supercombinator.reroll;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Primitive;
import flite.core.Trees;
import flite.supercombinator.analysis.BindingGroups;
import flite.supercombinator.analysis.FreeVariables;
import flite.supercombinator.analysis.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one long definition so that it can be cut anywhere, into nodes that are small and alike.
 *
 * <pre>
 * a + b + c + ...                        ==>   let !s = a + b in let !t = s + c in ...
 * case x of 1 -> a; 5 -> b; _ -> c       ==>   if x &lt; 5 then (if x == 1 then a else c) else ...
 * let a1 = e1; ...; a999 = e999 in [a1, ..., a999]   ==>   [e1, ..., e999]
 * </pre>
 *
 * The first keeps a chain from taking stack, once it is a recursion. The last moves a definition to
 * its only mention, unless that is under a lambda, where its work would be repeated.
 */
final class Normaliser {
  /** A definition that waits for its only mention, and the number of lambdas that it is under. */
  private record Waiting(Expr value, int depth) {}

  private final int wide;
  private final FirstNeeded needed;

  private final Multiset<Expr> mentions = HashMultiset.create();
  private final Map<Var, Waiting> waiting = new HashMap<>();
  private final FreeVariables free = new FreeVariables();
  private int depth;

  private Normaliser(int wide, FirstNeeded needed) {
    this.wide = wide;
    this.needed = needed;
  }

  /** Takes the least number of constructors, or of links in a chain, that is worth rewriting. */
  static Expr normalise(Expr body, int wide, FirstNeeded needed) {
    Normaliser normaliser = new Normaliser(wide, needed);
    normaliser.mentions.addAll(Trees.all(body, Var.class));
    return normaliser.rewrite(body);
  }

  /** Rewrites only the cases on one integer, which need no join points. */
  static Expr comparing(Expr expr) {
    Expr inside = Trees.mapChildren(expr, Normaliser::comparing);
    return inside instanceof Case match && match.alternatives().size() == 1
        ? compare(match)
        : inside;
  }

  /** Returns {@code if condition then yes else no}, for a condition that is a comparison. */
  static Expr test(Operation condition, Expr yes, Expr no) {
    return new Case(
        condition,
        new Var("_"),
        Kind.CONSTRUCTOR,
        ImmutableList.of(
            new Alternative(Constructor.TRUE, ImmutableList.of(), yes),
            new Alternative(Constructor.FALSE, ImmutableList.of(), no)),
        Fail.UNREACHABLE);
  }

  private Expr rewrite(Expr expr) {
    return switch (expr.form()) {
      case VAR -> variable((Var) expr);

      case LAMBDA -> lambda(((Lambda) expr).parameters(), ((Lambda) expr).body());
      case LET_REC -> letRec((LetRec) expr);
      case LET -> {
        Let let = (Let) expr;
        yield letRec(
            new LetRec(ImmutableList.of(new Binding(let.variable(), let.value())), let.body()));
      }
      case OPERATION, APPLY -> chain(expr);
      case CASE -> compare(byTag((Case) Trees.mapChildren(expr, this::rewrite)));
      case GLOBAL, LITERAL, REAL, TABLE, FROZEN, CONSTRUCT, JOIN, JUMP, FAIL ->
          Trees.mapChildren(expr, this::rewrite);
    };
  }

  private Expr chain(Expr outermost) {
    List<Expr> links = new ArrayList<>(List.of(outermost));
    for (Expr inner = needed.in(outermost);
        inner instanceof Operation || inner instanceof Apply;
        inner = needed.in(inner)) {
      links.add(inner);
    }
    if (links.size() <= wide) {
      return Trees.mapChildren(outermost, this::rewrite);
    }
    List<Binding> steps = new ArrayList<>();
    for (Expr link : Lists.reverse(links)) {
      Expr inner = steps.isEmpty() ? null : needed.in(link);
      Expr step =
          Trees.mapChildren(
              link, child -> isSame(child, inner) ? Trees.last(steps).variable() : rewrite(child));
      steps.add(new Binding(new Var("link"), step));
    }
    Expr result = steps.remove(steps.size() - 1).value();
    for (Binding step : Lists.reverse(steps)) {
      result = Case.strict(step.value(), step.variable(), Kind.ANY, result);
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // The other operand may be equal to it.
  private static boolean isSame(Expr child, @Nullable Expr other) {
    return child == other;
  }

  private Expr lambda(ImmutableList<Var> parameters, Expr body) {
    depth++;
    Expr rewritten = rewrite(body);
    depth--;
    return new Lambda(parameters, rewritten);
  }

  private Expr variable(Var variable) {
    Waiting definition = waiting.get(variable);
    if (definition == null || definition.depth() != depth) {
      return variable;
    }
    waiting.remove(variable);
    return rewrite(definition.value());
  }

  private Expr letRec(LetRec let) {
    List<Binding> movable = new ArrayList<>();
    List<Binding> others = new ArrayList<>();
    for (Binding each : let.bindings()) {
      boolean moves = mentions.count(each.variable()) == 1 && Selector.of(each.value()).isEmpty();
      (moves ? movable : others).add(each);
    }
    movable.forEach(each -> waiting.put(each.variable(), new Waiting(each.value(), depth)));
    Expr body = rewrite(let.body());
    others.replaceAll(each -> new Binding(each.variable(), rewrite(each.value())));
    for (Binding each : movable) {
      if (waiting.remove(each.variable()) != null) {
        others.add(new Binding(each.variable(), rewrite(each.value())));
      }
    }
    return BindingGroups.nest(others, body, free::of);
  }

  /** Makes a wide case on an enumeration a case on integers. */
  private Case byTag(Case match) {
    if (match.expected() != Kind.CONSTRUCTOR
        || match.alternatives().size() < wide
        || !match.alternatives().stream().allMatch(each -> each.fields().isEmpty())) {
      return match;
    }
    ImmutableList<Alternative> numbered =
        Trees.map(
            match.alternatives(),
            each ->
                new Alternative(
                    new Pattern.Equals(((Constructor) each.pattern()).number()),
                    each.fields(),
                    each.body()));
    Expr tag = Operation.of(Primitive.TAG_OF, match.binder());
    Expr choice = compare(new Case(tag, new Var("tag"), Kind.INTEGER, numbered, match.fallback()));
    return Case.strict(match.scrutinee(), match.binder(), Kind.CONSTRUCTOR, choice);
  }

  /** Makes comparisons of a case's integers, which are then literals like any other. */
  private static Expr compare(Case match) {
    if (match.expected() != Kind.INTEGER || match.alternatives().isEmpty()) {
      return match;
    }
    List<Alternative> sorted =
        ImmutableList.sortedCopyOf(Comparator.comparingLong(Normaliser::key), match.alternatives());
    Var value = match.binder();
    Var otherwise = new Var("otherwise");
    Expr choice =
        isSmall(match.fallback()) || sorted.size() == 1
            ? bisect(value, sorted, match.fallback())
            : new Join(
                otherwise,
                ImmutableList.of(),
                match.fallback(),
                bisect(value, sorted, new Jump(otherwise, ImmutableList.of())));
    return Case.strict(match.scrutinee(), value, Kind.INTEGER, choice);
  }

  private static boolean isSmall(Expr expr) {
    return expr.isAtom()
        || expr instanceof Fail
        || (expr instanceof Jump jump && jump.arguments().stream().allMatch(Expr::isAtom));
  }

  private static Expr bisect(Var value, List<Alternative> sorted, Expr fallback) {
    int half = sorted.size() / 2;
    Literal middle = new Literal(key(sorted.get(half)));
    return half == 0
        ? test(Operation.of(Primitive.EQUAL, value, middle), sorted.get(0).body(), fallback)
        : test(
            Operation.of(Primitive.LESS, value, middle),
            bisect(value, sorted.subList(0, half), fallback),
            bisect(value, sorted.subList(half, sorted.size()), fallback));
  }

  private static long key(Alternative alternative) {
    return ((Pattern.Equals) alternative.pattern()).value();
  }
}
