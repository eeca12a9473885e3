package flite.supercombinator.optimiser;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import flite.core.Definitions;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Trees;
import flite.supercombinator.lift.Renamer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets a jump that passes a constructor go straight to the branch that would be chosen for it, so
 * that the constructor need not be built.
 *
 * <pre>
 * join j r s = (case r of Left e -> a; Right x -> b) in ... let r = Right y in jump j r s
 *   ==>   join left e s = a;  right x s = b in ... jump right y s
 * </pre>
 *
 * The join point keeps only its case, and such a jump gets a copy of that. Expects supercombinator
 * form, and leaves work for the simplifier.
 */
final class JoinSplitter {
  private static final int MOST_PARAMETERS = 10;

  private final Definitions definitions;
  private final Map<Var, Construct> constructed = new HashMap<>();
  private final ListMultimap<Var, Jump> jumps = ArrayListMultimap.create();
  private final Map<Var, Join> split = new HashMap<>();

  private JoinSplitter(Definitions definitions) {
    this.definitions = definitions;
  }

  static Expr split(Expr body, Definitions definitions) {
    JoinSplitter pass = new JoinSplitter(definitions);
    Trees.forEach(body, pass::survey);
    return pass.jumps.isEmpty() ? body : pass.rewrite(body);
  }

  private void survey(Expr node) {
    if (node instanceof Let let && let.value() instanceof Construct data) {
      constructed.put(let.variable(), data);
    } else if (node instanceof Jump jump
        && jump.arguments().stream().anyMatch(each -> constructorOf(each) != null)) {
      jumps.put(jump.label(), jump);
    }
  }

  private @Nullable Construct constructorOf(Expr atom) {
    Expr value =
        atom instanceof Global name && !definitions.isFunction(name)
            ? definitions.definition(name).body()
            : atom;
    return value instanceof Construct data ? data : constructed.get(atom);
  }

  private Expr rewrite(Expr expr) {
    if (expr instanceof Join join && isWorthSplitting(join)) {
      return split(join);
    }
    if (expr instanceof Jump jump && split.containsKey(jump.label())) {
      return shortCut(jump, split.get(jump.label()));
    }
    return Trees.mapChildren(expr, this::rewrite);
  }

  private boolean isWorthSplitting(Join join) {
    if (join.parameters().size() > MOST_PARAMETERS
        || !(Trees.underJoins(join.target()) instanceof Case match)
        || match.expected() != Kind.CONSTRUCTOR
        || match.alternatives().size() > CaseSimplifier.MOST_COPIED_ALTERNATIVES) {
      return false;
    }
    int position = join.parameters().indexOf(match.scrutinee());
    return position >= 0
        && jumps.get(join.label()).stream()
            .anyMatch(jump -> constructorOf(jump.arguments().get(position)) != null);
  }

  /** The join points at the top of the target move out with the branches that jump to them. */
  private Expr split(Join join) {
    Parts parts = new Parts(join.parameters());
    Expr rest = rewrite(join.target());
    for (; rest instanceof Join inner; rest = inner.body()) {
      parts.add(inner.label(), inner.parameters(), inner.target());
    }
    Case match = (Case) rest;
    List<Var> binder = List.of(match.binder());
    Case choice =
        new Case(
            match.scrutinee(),
            match.binder(),
            match.expected(),
            Trees.map(
                match.alternatives(),
                each ->
                    each.withBody(parts.branch(Trees.concat(binder, each.fields()), each.body()))),
            parts.branch(binder, match.fallback()));
    split.put(join.label(), new Join(join.label(), join.parameters(), choice, join.body()));
    return parts.around(new Join(join.label(), join.parameters(), choice, rewrite(join.body())));
  }

  private Expr shortCut(Jump jump, Join join) {
    Case choice = (Case) join.target();
    Expr value = jump.arguments().get(join.parameters().indexOf(choice.scrutinee()));
    Construct data = constructorOf(value);
    if (data == null) {
      return jump;
    }
    Renamer renamer = new Renamer();
    Streams.forEachPair(join.parameters().stream(), jump.arguments().stream(), renamer::replace);
    renamer.replace(choice.binder(), value);
    choice
        .alternativeFor(data.constructor())
        .ifPresent(
            it ->
                Streams.forEachPair(
                    it.fields().stream(), data.fields().stream(), renamer::replace));
    return renamer.copy(choice.branchFor(data.constructor()));
  }

  /** The code that leaves a target. Each part is a join point, with the target's parameters too. */
  private static final class Parts {
    private final ImmutableList<Var> outer;
    private final Set<Var> labels = new HashSet<>();
    private final Deque<UnaryOperator<Expr>> joins = new ArrayDeque<>();

    Parts(ImmutableList<Var> outer) {
      this.outer = outer;
    }

    Expr branch(List<Var> bound, Expr body) {
      if (body instanceof Fail) {
        return body;
      }
      Var label = new Var("j");
      add(label, bound, body);
      return new Jump(label, Trees.concat(outer, bound));
    }

    void add(Var label, List<Var> own, Expr body) {
      Renamer renamer = new Renamer();
      ImmutableList<Var> parameters = Trees.map(Trees.concat(outer, own), renamer::bind);
      Expr target = renamer.copy(passingOuter(body));
      labels.add(label);
      joins.push(rest -> new Join(label, parameters, target, rest));
    }

    private Expr passingOuter(Expr expr) {
      return expr instanceof Jump jump && labels.contains(jump.label())
          ? new Jump(jump.label(), Trees.concat(outer, jump.arguments()))
          : Trees.mapChildren(expr, this::passingOuter);
    }

    Expr around(Expr body) {
      Expr result = body;
      for (UnaryOperator<Expr> join : joins) {
        result = join.apply(result);
      }
      return result;
    }
  }
}
