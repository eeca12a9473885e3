package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Var;
import flite.frontend.bind.Constructors.Usage;
import flite.frontend.bind.PatternBinder.Variable;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Call;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Turns a lazily matched pattern into plain bindings.
 *
 * <pre>
 * (a, b) = e          ==>   t = e;  a = case t of (a, _) -> a;  b = case t of (_, b) -> b
 * [a, Just b] = e     ==>   t = case e of [a, Just b] -> (a, b);  a and b as above
 * </pre>
 *
 * Each variable selects one field of a variable. The collector evaluates just that shape, so an
 * unused {@code b} does not keep {@code a} alive.
 *
 * @param variables those of the pattern
 * @param nested the bindings of the lazy patterns inside it
 */
record Destructuring(
    Environment environment,
    Span span,
    Pat pattern,
    ImmutableList<Variable> variables,
    Locals nested) {

  /** Whether the pattern has a bang, so that the first of its bindings is to be evaluated. */
  boolean isStrict() {
    return pattern instanceof Pat.Forced;
  }

  /** Returns bindings for {@code names}, one for each variable, and for {@code spare} if needed. */
  <N extends Expr> List<Binding<N>> bindings(Bound source, N spare, List<N> names) {
    Pat bare = pattern instanceof Pat.Forced forced ? forced.inner() : pattern;
    boolean isPlain = nested.bindings().isEmpty();
    if (isPlain && isVariable(bare)) {
      return List.of(new Binding<>(names.get(0), source));
    }
    if (isPlain && bare instanceof Pat.Data data && isFlat(data)) {
      return selectors(source, spare, data, names);
    }
    List<Bound> values = new ArrayList<>();
    List<Pat> fields = new ArrayList<>();
    for (Variable variable : variables) {
      values.add(new Leaf(variable.local()));
      fields.add(new Pat.Named(variable.local(), new Pat.Any()));
    }
    if (names.size() == 1 && !isStrict()) {
      return List.of(new Binding<>(names.get(0), match(source, pattern, nested, values.get(0))));
    }
    // There is no tuple of one, and to force the variable itself would be too strict.
    while (values.size() < 2) {
      values.add(new Maker(environment.constructors().named(Names.UNIT)));
      fields.add(new Pat.Any());
    }
    Usage tuple = environment.constructors().named(Names.tuple(values.size()));
    Bound packed = new Call(new Maker(tuple), ImmutableList.copyOf(values));
    Pat.Data unpacked = new Pat.Data(tuple.name(), ImmutableList.copyOf(fields));
    return selectors(match(source, pattern, nested, packed), spare, unpacked, names);
  }

  private static boolean isVariable(Pat pattern) {
    return pattern instanceof Pat.Named named && named.inner() instanceof Pat.Any;
  }

  /** A bang must test the constructor too, which only a tuple can do without. */
  private boolean isFlat(Pat.Data data) {
    for (Pat field : data.fields()) {
      if (!(field instanceof Pat.Any || isVariable(field))) {
        return false;
      }
    }
    return !isStrict() || Names.isTuple(data.constructor());
  }

  private <N extends Expr> List<Binding<N>> selectors(
      Bound source, N spare, Pat.Data data, List<N> names) {
    List<Binding<N>> bindings = new ArrayList<>();
    Bound whole = source;
    if (isStrict() || !(source instanceof Leaf leaf && leaf.expr() instanceof Var)) {
      bindings.add(new Binding<>(spare, source));
      whole = new Leaf(spare);
    }
    int selected = 0;
    for (int i = 0; i < data.fields().size(); i++) {
      if (data.fields().get(i) instanceof Pat.Named named) {
        Var field = named.variable().fresh();
        List<Pat> fields =
            new ArrayList<>(Collections.nCopies(data.fields().size(), new Pat.Any()));
        fields.set(i, new Pat.Named(field, new Pat.Any()));
        Pat one = new Pat.Data(data.constructor(), ImmutableList.copyOf(fields));
        bindings.add(
            new Binding<>(names.get(selected++), match(whole, one, Locals.NONE, new Leaf(field))));
      }
    }
    return bindings;
  }

  private Bound match(Bound source, Pat against, Locals where, Bound result) {
    Fail failure = environment.noMatch(span);
    Clause clause = Clause.of(ImmutableList.of(against), where, result);
    return new Select(source, ImmutableList.of(clause), failure);
  }
}
