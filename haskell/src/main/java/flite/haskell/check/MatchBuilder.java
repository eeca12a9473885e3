package flite.haskell.check;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bind.Destructuring;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.DataConstructor;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.tree.Names;
import flite.haskell.solve.Evidence;
import flite.haskell.types.Catalogue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Builds the patterns of one clause. A pattern that must call a function becomes a variable and a
 * guard, and to keep the order of evaluation, so does each pattern after it.
 *
 * <pre>f 0 (x : xs) = e   ==>   f a b | a == 0, x : xs &lt;- b = e</pre>
 */
final class MatchBuilder {

  /** A pattern that has been checked. */
  interface Checked {
    Pat build(MatchBuilder builder);
  }

  private final Catalogue catalogue;
  private final UnaryOperator<Var> naming;
  private final List<Qualifier> tests = new ArrayList<>();
  private boolean hasGuard;

  MatchBuilder(Catalogue catalogue) {
    this(catalogue, UnaryOperator.identity());
  }

  private MatchBuilder(Catalogue catalogue, UnaryOperator<Var> naming) {
    this.catalogue = catalogue;
    this.naming = naming;
  }

  /** Returns what remains of the match once the patterns have been built. */
  ImmutableList<Qualifier> tests() {
    return ImmutableList.copyOf(tests);
  }

  /** Returns the variable to bind for one of the source's. */
  Var variable(Var source) {
    return naming.apply(source);
  }

  /** Builds the next pattern, from left to right. */
  Pat next(Checked pattern) {
    if (!hasGuard) {
      return pattern.build(this);
    }
    Var value = new Var("later");
    match(pattern, new Leaf(value));
    return named(value);
  }

  /**
   * Builds a constructor's fields. Unless their order is empty, it lists all that test anything.
   */
  List<Pat> inOrder(List<Checked> fields, List<Integer> order) {
    if (Comparators.isInOrder(order, Comparator.naturalOrder())) {
      return Trees.map(fields, this::next);
    }
    List<Var> values = Trees.map(fields, unused -> new Var("field"));
    order.forEach(position -> match(fields.get(position), new Leaf(values.get(position))));
    return Trees.map(values, MatchBuilder::named);
  }

  /** Goes on with a guard {@code pattern <- source}. */
  void match(Checked pattern, Bound source) {
    MatchBuilder inner = new MatchBuilder(catalogue, naming);
    add(new Qualifier.Draw(pattern.build(inner), source));
    tests.addAll(inner.tests);
  }

  void add(Qualifier guard) {
    tests.add(guard);
    hasGuard = true;
  }

  static Pat named(Var variable) {
    return new Pat.Named(variable, new Pat.Any());
  }

  /**
   * Puts off a match.
   *
   * <pre>~p   ==>   t,  and then  let p = t</pre>
   */
  Pat lazily(Checked pattern, Fail failure) {
    Var whole = new Var("lazy");
    List<Binding<Var>> bindings = bindings(catalogue, pattern, new Leaf(whole), failure, naming);
    tests.add(
        new Qualifier.Declare(new Locals(ImmutableList.copyOf(bindings), ImmutableList.of())));
    return named(whole);
  }

  /**
   * Returns the bindings for {@code pattern = source}, as {@link Destructuring} does.
   *
   * @param naming gives the name to define for a variable, be it the pattern's or a new one
   */
  static <N extends Expr> List<Binding<N>> bindings(
      Catalogue catalogue, Checked pattern, Bound source, Fail failure, Function<Var, N> naming) {
    Map<Var, Var> originals = new LinkedHashMap<>();
    MatchBuilder builder =
        new MatchBuilder(
            catalogue,
            original -> {
              Var standIn = original.fresh();
              originals.put(standIn, original);
              return standIn;
            });
    Pat whole = pattern.build(builder);
    Bound value = source;
    IntFunction<DataConstructor> tuples = size -> catalogue.constructors.get(Names.tuple(size));
    if (!builder.tests.isEmpty()) {
      // The whole match is made first, and gives a tuple to take apart.
      List<Var> variables = List.copyOf(originals.keySet());
      List<Bound> parts = new ArrayList<>(Trees.map(variables, Leaf::new));
      List<Pat> fields = new ArrayList<>(Trees.map(variables, MatchBuilder::named));
      while (parts.size() < 2) {
        parts.add(new Maker(tuples.apply(0)));
        fields.add(new Pat.Any());
      }
      Clause.Branch packed =
          new Clause.Branch(
              ImmutableList.of(), Evidence.call(new Maker(tuples.apply(parts.size())), parts));
      value =
          new Select(
              source,
              ImmutableList.of(
                  new Clause(
                      ImmutableList.of(whole),
                      builder.tests(),
                      Locals.NONE,
                      ImmutableList.of(packed))),
              failure);
      Pat tuple = new Pat.Data(Names.tuple(fields.size()), ImmutableList.copyOf(fields));
      whole = whole instanceof Pat.Forced ? new Pat.Forced(tuple) : tuple;
    }
    return Destructuring.bindings(
        tuples,
        failure,
        whole,
        value,
        variable -> naming.apply(originals.getOrDefault(variable, variable)));
  }
}
