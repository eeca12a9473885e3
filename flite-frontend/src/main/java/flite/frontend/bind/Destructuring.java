package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Call;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.DataConstructor;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.tree.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Turns one lazily matched pattern into plain bindings.
 *
 * <pre>
 * (a, b) = e          ==>   t = e;  a = case t of (a, _) -> a;  b = case t of (_, b) -> b
 * [a, Just b] = e     ==>   t = case e of [a, Just b] -> (a, b);  a and b as above
 * </pre>
 *
 * Each variable selects one field of a variable. The collector evaluates just that shape, so an
 * unused {@code b} does not keep {@code a} alive.
 *
 * @param <N> the kind of name that the bindings define
 */
public final class Destructuring<N extends Expr> {
  private final IntFunction<DataConstructor> tuples;
  private final Fail failure;
  private final Function<Var, N> naming;

  /** The names to define, and the stand-in for each inside the match. */
  private final List<N> names = new ArrayList<>();

  private final List<Var> standIns = new ArrayList<>();

  private Destructuring(
      IntFunction<DataConstructor> tuples, Fail failure, Function<Var, N> naming) {
    this.tuples = tuples;
    this.failure = failure;
    this.naming = naming;
  }

  /**
   * Returns the bindings for {@code pattern = source}. If the pattern has a bang, to evaluate the
   * first of them is to match it.
   *
   * @param tuples gives the constructor of tuples of a size
   * @param naming gives the name to define for a variable, be it the pattern's or a new one
   */
  public static <N extends Expr> List<Binding<N>> bindings(
      IntFunction<DataConstructor> tuples,
      Fail failure,
      Pat pattern,
      Bound source,
      Function<Var, N> naming) {
    Destructuring<N> destructuring = new Destructuring<>(tuples, failure, naming);
    return destructuring.bind(destructuring.withStandIns(pattern), source);
  }

  private Pat withStandIns(Pat pattern) {
    if (pattern instanceof Pat.Named named) {
      Var standIn = named.variable().fresh();
      names.add(naming.apply(named.variable()));
      standIns.add(standIn);
      return new Pat.Named(standIn, withStandIns(named.inner()));
    }
    if (pattern instanceof Pat.Data data) {
      ImmutableList.Builder<Pat> fields = ImmutableList.builder();
      for (Pat field : data.fields()) {
        fields.add(withStandIns(field));
      }
      return new Pat.Data(data.constructor(), fields.build());
    }
    return pattern instanceof Pat.Forced it ? new Pat.Forced(withStandIns(it.inner())) : pattern;
  }

  private List<Binding<N>> bind(Pat pattern, Bound source) {
    boolean isStrict = pattern instanceof Pat.Forced;
    Pat bare = pattern instanceof Pat.Forced forced ? forced.inner() : pattern;
    if (isVariable(bare)) {
      return List.of(new Binding<>(names.get(0), source));
    }
    if (bare instanceof Pat.Data data && isFlat(data)) {
      if (!isStrict && source instanceof Leaf) {
        return selectors(source, data, new ArrayList<>());
      }
      // A bang must test the constructor too, which only a tuple can do without.
      if (!isStrict || Names.isTuple(data.constructor())) {
        return nameAndSelect(source, data);
      }
    }
    if (names.size() == 1 && !isStrict) {
      return List.of(
          new Binding<>(names.get(0), match(source, pattern, new Leaf(standIns.get(0)))));
    }
    return throughTuple(pattern, source);
  }

  private static boolean isVariable(Pat pattern) {
    return pattern instanceof Pat.Named named && named.inner() instanceof Pat.Any;
  }

  private static boolean isFlat(Pat.Data data) {
    for (Pat field : data.fields()) {
      if (!(field instanceof Pat.Any || isVariable(field))) {
        return false;
      }
    }
    return true;
  }

  private List<Binding<N>> throughTuple(Pat pattern, Bound source) {
    List<Bound> values = new ArrayList<>();
    List<Pat> fields = new ArrayList<>();
    for (Var standIn : standIns) {
      values.add(new Leaf(standIn));
      fields.add(new Pat.Named(standIn, new Pat.Any()));
    }
    // There is no tuple of one, and to force the variable itself would be too strict.
    while (values.size() < 2) {
      values.add(new Maker(tuples.apply(0)));
      fields.add(new Pat.Any());
    }
    DataConstructor tuple = tuples.apply(values.size());
    Bound packed = new Call(new Maker(tuple), ImmutableList.copyOf(values));
    return nameAndSelect(
        match(source, pattern, packed), new Pat.Data(tuple.name(), ImmutableList.copyOf(fields)));
  }

  private List<Binding<N>> nameAndSelect(Bound source, Pat.Data flat) {
    N whole = naming.apply(new Var("whole"));
    List<Binding<N>> bindings = new ArrayList<>();
    bindings.add(new Binding<>(whole, source));
    return selectors(new Leaf(whole), flat, bindings);
  }

  private List<Binding<N>> selectors(Bound whole, Pat.Data flat, List<Binding<N>> into) {
    int selected = 0;
    for (int i = 0; i < flat.fields().size(); i++) {
      if (flat.fields().get(i) instanceof Pat.Named named) {
        Var field = named.variable().fresh();
        List<Pat> fields =
            new ArrayList<>(Collections.nCopies(flat.fields().size(), new Pat.Any()));
        fields.set(i, new Pat.Named(field, new Pat.Any()));
        Pat one = new Pat.Data(flat.constructor(), ImmutableList.copyOf(fields));
        into.add(new Binding<>(names.get(selected++), match(whole, one, new Leaf(field))));
      }
    }
    return into;
  }

  private Bound match(Bound source, Pat pattern, Bound result) {
    Clause clause = Clause.of(ImmutableList.of(pattern), Locals.NONE, result);
    return new Select(source, ImmutableList.of(clause), failure);
  }
}
