package flite.frontend.match;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Pat;
import flite.frontend.match.Decision.Edge;
import flite.frontend.match.Decision.GiveUp;
import flite.frontend.match.Decision.Matched;
import flite.frontend.match.Decision.Search;
import flite.frontend.match.Decision.Switch;
import flite.frontend.match.Decision.Try;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Plans the tests of a match, evaluating just what trying each clause in turn would evaluate.
 *
 * <p>The first row's first test comes next, and one switch makes it for the whole run of rows that
 * start by testing the same variable. Where the switch gives up, the remaining rows are tried. That
 * is a backtracking automaton, and its size is linear. Its weakness is a row in between that does
 * not care:
 *
 * <pre>
 * zip [] _ = ...;   zip _ [] = ...;   zip (x:xs) (y:ys) = ...
 * </pre>
 *
 * would test both lists twice. So such a <em>bystander</em> is copied onto every edge of the
 * switch, as in a decision tree. Decision trees can grow exponentially, so copies are paid for from
 * a budget that is linear in the size of the patterns; when it is spent, the plan goes back to
 * backtracking. Only tests are copied, never bodies, and never a row whose guards can fail: each
 * copy would need its own way to fall through.
 *
 * <p>Strings would take two switches for each character. So neighbouring rows that start with
 * {@link Run}s of literals are served by one search of a {@link Trie}, which is data. A search
 * takes in no bystander, because it could evaluate more of the list than the rows before that one
 * would.
 */
public final class Planner {
  /** The budget is this many tests, plus those of the patterns. */
  private static final int BASE_BUDGET = 32;

  /** How far a switch looks past bystanders. Without a limit, planning would be quadratic. */
  private static final int MAX_BYSTANDERS = 8;

  /** Runs that weigh less than this together are quicker as code, and hardly larger. */
  private static final int LIGHTEST_SEARCH = 3;

  private final int[] exits;
  private final int[] sizes;
  private final int[] arrivals;
  private final ImmutableList.Builder<Matched> shared = ImmutableList.builder();
  private long budget = BASE_BUDGET;

  /** The patterns of a clause, and the number of places at which its guards can fail. */
  public record Candidate(ImmutableList<Pat> patterns, int exits) {}

  /**
   * The outcome of planning.
   *
   * @param shared the clauses that the decision reaches in more than one place, each as it is
   *     reached in one of them
   */
  public record Plan(Decision decision, ImmutableList<Matched> shared) {}

  private Planner(int clauses) {
    this.exits = new int[clauses];
    this.sizes = new int[clauses];
    this.arrivals = new int[clauses];
  }

  /** Plans to match the subjects against clauses that have one pattern for each. */
  public static Plan plan(List<Var> subjects, List<Candidate> clauses) {
    Planner planner = new Planner(clauses.size());
    List<Row> rows = new ArrayList<>(clauses.size());
    for (int i = 0; i < clauses.size(); i++) {
      Candidate clause = clauses.get(i);
      planner.exits[i] = clause.exits();
      planner.sizes[i] = 1;
      for (Pat pattern : clause.patterns()) {
        planner.sizes[i] += pattern.tests();
      }
      planner.budget += planner.sizes[i];
      rows.add(Row.of(i, subjects, clause.patterns()));
    }
    return new Plan(planner.decide(rows), planner.shared.build());
  }

  /** Returns a variable for each column of patterns, named as the first row to name it does. */
  public static ImmutableList<Var> subjects(List<? extends List<Pat>> rows, String otherwise) {
    ImmutableList.Builder<Var> subjects = ImmutableList.builder();
    for (int column = 0; column < rows.get(0).size(); column++) {
      subjects.add(subject(rows, column, otherwise));
    }
    return subjects.build();
  }

  private static Var subject(List<? extends List<Pat>> rows, int column, String otherwise) {
    for (List<Pat> row : rows) {
      Pat pattern = row.get(column);
      if ((pattern instanceof Pat.Forced it ? it.inner() : pattern) instanceof Pat.Named named) {
        return named.variable().fresh();
      }
    }
    return new Var(otherwise);
  }

  private Decision decide(List<Row> rows) {
    if (rows.isEmpty()) {
      return new GiveUp();
    }
    Row top = rows.get(0);
    if (top.tests() == null) {
      return orElse(matched(top), rows.subList(1, rows.size()));
    }
    if (top.first().shape() instanceof Pat.Any) {
      return force(top.first().subject(), rows);
    }
    return searchOrSwitch(rows);
  }

  private Decision searchOrSwitch(List<Row> rows) {
    Var subject = rows.get(0).first().subject();
    Var rest = new Var("rest");
    Trie trie = new Trie();
    ListMultimap<Integer, Row> byOutcome = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Row row : rows) {
      Run run = row.runOn(subject);
      int outcome = run == null ? 0 : trie.add(run);
      if (run == null || outcome == 0) {
        break;
      }
      byOutcome.put(outcome, row.passed(run, rest));
    }
    if (trie.weight() < LIGHTEST_SEARCH) {
      int end = extentOfSwitch(rows);
      return orElse(branch(rows.subList(0, end)), rows.subList(end, rows.size()));
    }
    ImmutableList<Decision> outcomes =
        Trees.map(byOutcome.keySet().stream().map(byOutcome::get).toList(), this::decide);
    int ways = 1 + outcomes.stream().mapToInt(Decision::exits).sum();
    return orElse(
        new Search(subject, trie.encode(), rest, outcomes, ways),
        rows.subList(byOutcome.size(), rows.size()));
  }

  /** Whether a row starts with a string that is better left to a search than cut up by a switch. */
  private static boolean wantsSearch(Row row, Var subject) {
    Run run = row.runOn(subject);
    return run != null && run.isClosed() && run.weight() >= LIGHTEST_SEARCH;
  }

  private Decision orElse(Decision first, List<Row> rest) {
    if (first.exits() == 0 || rest.isEmpty()) {
      return first;
    }
    Decision second = decide(rest);
    return new Try(first, second, second.exits());
  }

  private Decision matched(Row row) {
    Matched matched = new Matched(row.clause(), row.captures(), exits[row.clause()]);
    if (++arrivals[row.clause()] == 2) {
      shared.add(matched);
    }
    return matched;
  }

  /** Evaluates the subject once for all the rows that start with a bang on it. */
  private Decision force(Var subject, List<Row> rows) {
    List<Row> forced = new ArrayList<>(rows.size());
    for (Row row : rows) {
      boolean isBang = row.startsWith(subject) && row.first().shape() instanceof Pat.Any;
      forced.add(isBang ? row.passed(List.of()) : row);
    }
    Decision next = decide(forced);
    return new Switch(subject, ImmutableList.of(), next, next.exits());
  }

  /** Whether a row starts with the same kind of test, of the same variable, as the top row. */
  private static boolean takesPart(Row row, Row top) {
    return row.startsWith(top.first().subject())
        && row.first().shape().getClass() == top.first().shape().getClass();
  }

  /** Returns how many rows the next switch is to serve, and pays for the bystanders among them. */
  private int extentOfSwitch(List<Row> rows) {
    Row top = rows.get(0);
    Set<String> labels = new HashSet<>();
    int withoutBystanders = 0;
    int withBystanders = 0;
    int bystanders = 0;
    long sizeSoFar = 0;
    long sizeWithin = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i > 0 && wantsSearch(row, top.first().subject())) {
        break;
      }
      if (takesPart(row, top)) {
        labels.add(Row.label(row.first().shape()));
        withBystanders = i + 1;
        withoutBystanders = bystanders == 0 ? i + 1 : withoutBystanders;
        sizeWithin = sizeSoFar;
      } else if (row.tests() == null || exits[row.clause()] > 0 || ++bystanders > MAX_BYSTANDERS) {
        break;
      } else {
        sizeSoFar += sizes[row.clause()];
      }
    }
    long cost = sizeWithin * labels.size();
    if (cost > budget) {
      return withoutBystanders;
    }
    budget -= cost;
    return withBystanders;
  }

  private Decision branch(List<Row> rows) {
    Row top = rows.get(0);
    Map<String, List<Row>> rowsByLabel = new LinkedHashMap<>();
    List<Row> bystanders = new ArrayList<>();
    for (Row row : rows) {
      if (takesPart(row, top)) {
        String label = Row.label(row.first().shape());
        List<Row> onEdge = rowsByLabel.get(label);
        if (onEdge == null) {
          onEdge = new ArrayList<>(bystanders);
          rowsByLabel.put(label, onEdge);
        }
        onEdge.add(row);
      } else {
        bystanders.add(row);
        for (List<Row> onEdge : rowsByLabel.values()) {
          onEdge.add(row);
        }
      }
    }
    ImmutableList.Builder<Edge> edges = ImmutableList.builder();
    int exitsOfEdges = 0;
    for (List<Row> onEdge : rowsByLabel.values()) {
      Edge edge = edge(onEdge, top);
      edges.add(edge);
      exitsOfEdges += edge.next().exits();
    }
    Decision otherwise = decide(bystanders);
    return new Switch(
        top.first().subject(), edges.build(), otherwise, exitsOfEdges + otherwise.exits());
  }

  private Edge edge(List<Row> rows, Row top) {
    Pat shape = new Pat.Any();
    List<List<Pat>> fieldPatterns = new ArrayList<>();
    for (Row row : rows) {
      if (takesPart(row, top)) {
        shape = row.first().shape();
        fieldPatterns.add(Row.fields(shape));
      }
    }
    ImmutableList<Var> fields = subjects(fieldPatterns, "field");
    List<Row> remaining = new ArrayList<>(rows.size());
    for (Row row : rows) {
      remaining.add(takesPart(row, top) ? row.passed(fields) : row);
    }
    return new Edge(shape, fields, decide(remaining));
  }
}
