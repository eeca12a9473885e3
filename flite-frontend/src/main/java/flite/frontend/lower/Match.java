package flite.frontend.lower;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Pat;
import flite.frontend.match.Decision;
import flite.frontend.match.Decision.Capture;
import flite.frontend.match.Decision.Edge;
import flite.frontend.match.Decision.Matched;
import flite.frontend.match.Decision.Search;
import flite.frontend.match.Decision.Switch;
import flite.frontend.match.Decision.Try;
import flite.frontend.match.Planner;
import flite.frontend.match.Planner.Candidate;
import flite.frontend.match.Planner.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Lowers one match, by following the {@link Planner}'s plan. A body that the plan reaches in
 * several places becomes a join point, whose parameters are the fields that it names.
 */
final class Match {

  /** Lowers the right side of a clause, with {@code exit} wherever its guards fail. */
  private interface RightSides {
    Expr lower(int clause, Expr exit);
  }

  private final Lowerer lowerer;
  private final List<Candidate> candidates;
  private final RightSides rightSides;
  private final Map<Integer, Var> labels = new HashMap<>();
  private List<Var> subjects = List.of();

  private Match(Lowerer lowerer, List<Candidate> candidates, RightSides rightSides) {
    this.lowerer = lowerer;
    this.candidates = candidates;
    this.rightSides = rightSides;
  }

  static Match ofClauses(Lowerer lowerer, List<Clause> clauses, Fail failure) {
    List<Candidate> candidates = new ArrayList<>(clauses.size());
    for (Clause clause : clauses) {
      candidates.add(new Candidate(clause.patterns(), clause.exits()));
    }
    Guards guards = new Guards(lowerer, failure);
    return new Match(lowerer, candidates, (i, exit) -> guards.rightSide(clauses.get(i), exit));
  }

  /** Returns the match of a guard or generator. It has {@link Pat#tests} exits. */
  static Match ofPattern(Lowerer lowerer, Pat pattern, Supplier<Expr> body) {
    List<Candidate> candidates = List.of(new Candidate(ImmutableList.of(pattern), 0));
    return new Match(lowerer, candidates, (i, exit) -> body.get());
  }

  /** Matches a variable for each pattern, with {@code exit} wherever no clause is left. */
  Expr against(List<Var> variables, Expr exit) {
    subjects = variables;
    return follow(Planner.plan(variables, candidates), exit);
  }

  /** Matches one expression, which is suspended only if the first clause does not evaluate it. */
  Expr against(Expr scrutinee, Expr exit) {
    if (scrutinee instanceof Var variable) {
      return against(List.of(variable), exit);
    }
    Pat first = candidates.get(0).patterns().get(0);
    Var value = Planner.subjects(List.of(List.of(first)), "value").get(0);
    Expr body = against(List.of(value), exit);
    if (!first.evaluates()) {
      return new Let(value, scrutinee, body);
    }
    return body instanceof Case it && it.scrutinee().equals(value)
        ? new Case(scrutinee, value, it.expected(), it.alternatives(), it.fallback())
        : Case.strict(scrutinee, value, Kind.ANY, body);
  }

  private Expr follow(Plan plan, Expr exit) {
    for (Matched shared : plan.shared()) {
      labels.put(shared.clause(), new Var("matched"));
    }
    Expr result = decision(plan.decision(), exit);
    for (Matched shared : plan.shared()) {
      ImmutableList.Builder<Var> parameters = ImmutableList.builder();
      for (Capture capture : shared.captures()) {
        if (isField(capture)) {
          parameters.add(capture.variable());
        } else {
          lowerer.capture(capture.variable(), capture.subject());
        }
      }
      Var label = requireNonNull(labels.get(shared.clause()));
      result = new Join(label, parameters.build(), rightSides.lower(shared.clause(), exit), result);
    }
    return result;
  }

  /** Whether the value is out of scope where the match begins, so that a jump must pass it. */
  private boolean isField(Capture capture) {
    return !subjects.contains(capture.subject());
  }

  private Expr decision(Decision decision, Expr exit) {
    if (decision instanceof Matched matched) {
      return matched(matched, exit);
    }
    if (decision instanceof Switch it) {
      return branch(it, exit);
    }
    if (decision instanceof Search it) {
      return search(it, exit);
    }
    if (decision instanceof Try it) {
      FallThrough next = FallThrough.to(decision(it.second(), exit), it.first().exits());
      return next.around(decision(it.first(), next.exit()));
    }
    return exit;
  }

  private Expr matched(Matched matched, Expr exit) {
    Var label = labels.get(matched.clause());
    if (label == null) {
      for (Capture capture : matched.captures()) {
        lowerer.capture(capture.variable(), capture.subject());
      }
      return rightSides.lower(matched.clause(), exit);
    }
    ImmutableList.Builder<Expr> arguments = ImmutableList.builder();
    for (Capture capture : matched.captures()) {
      if (isField(capture)) {
        arguments.add(capture.subject());
      }
    }
    return new Jump(label, arguments.build());
  }

  /** {@code case primMatch trie list of outcome : rest -> case outcome of 1 -> ...; 2 -> ...} */
  private Expr search(Search search, Expr exit) {
    List<Alternative> outcomes = new ArrayList<>();
    for (Decision next : search.outcomes()) {
      Pattern number = new Pattern.Equals(outcomes.size() + 1);
      outcomes.add(new Alternative(number, ImmutableList.of(), decision(next, exit)));
    }
    Var outcome = new Var("outcome");
    Expr choice =
        new Case(outcome, Idioms.unused(), Kind.INTEGER, ImmutableList.copyOf(outcomes), exit);
    return new Case(
        lowerer.search(search.trie(), search.subject()),
        Idioms.unused(),
        Kind.CONSTRUCTOR,
        ImmutableList.of(
            new Alternative(Constructor.CONS, ImmutableList.of(outcome, search.rest()), choice)),
        Fail.UNREACHABLE);
  }

  private Expr branch(Switch branch, Expr exit) {
    Kind kind = Kind.ANY;
    ImmutableList.Builder<Alternative> alternatives = ImmutableList.builder();
    for (Edge edge : branch.edges()) {
      Pattern pattern =
          edge.shape() instanceof Pat.Data data
              ? lowerer.constructor(data)
              : new Pattern.Equals(((Pat.Exactly) edge.shape()).value());
      kind = pattern instanceof Pattern.Equals ? Kind.INTEGER : Kind.CONSTRUCTOR;
      alternatives.add(new Alternative(pattern, edge.fields(), decision(edge.next(), exit)));
    }
    Expr otherwise = decision(branch.otherwise(), exit);
    return new Case(branch.subject(), Idioms.unused(), kind, alternatives.build(), otherwise);
  }
}
