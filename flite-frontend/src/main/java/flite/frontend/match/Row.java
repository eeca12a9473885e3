package flite.frontend.match;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Var;
import flite.frontend.bound.Pat;
import flite.frontend.match.Decision.Capture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause part of the way through being matched. Both its lists are linked, so that taking a step
 * costs only that step.
 *
 * @param tests what remains to be tested, in Haskell's order: from left to right, outside in
 * @param captured the variables that have been matched, the latest first
 */
record Row(int clause, @Nullable Test tests, @Nullable Captured captured) {

  /** A test of {@code subject} for an integer or a constructor or, if neither, a bang. */
  record Test(Var subject, Pat shape, @Nullable Test next) {}

  /** A link in a list of captures. */
  record Captured(Capture capture, @Nullable Captured next) {}

  static Row of(int clause, List<Var> subjects, List<Pat> patterns) {
    return new Row(clause, null, null).withTests(subjects, patterns);
  }

  /** Returns a key that is the same for two shapes just when they test for the same thing. */
  static String label(Pat shape) {
    return shape instanceof Pat.Data data
        ? data.constructor() + "/" + data.fields().size()
        : Long.toString(((Pat.Exactly) shape).value());
  }

  static ImmutableList<Pat> fields(Pat shape) {
    return shape instanceof Pat.Data data ? data.fields() : ImmutableList.of();
  }

  Test first() {
    return requireNonNull(tests);
  }

  boolean startsWith(Var subject) {
    return tests != null && tests.subject().equals(subject);
  }

  /** Returns the row once its first test has passed, and has given these fields. */
  Row passed(List<Var> fields) {
    return new Row(clause, first().next(), captured).withTests(fields, fields(first().shape()));
  }

  /** Returns the literals that the first test starts with, if it is a test of this list. */
  @Nullable Run runOn(Var subject) {
    return startsWith(subject) ? Run.of(first().shape()) : null;
  }

  /** Returns the row once the run of its first test has been found, with the rest of the list. */
  Row passed(Run run, Var rest) {
    Row row = new Row(clause, first().next(), captured);
    return run.rest() == null ? row : row.withTests(List.of(rest), List.of(run.rest()));
  }

  ImmutableList<Capture> captures() {
    ImmutableList.Builder<Capture> captures = ImmutableList.builder();
    for (Captured link = captured; link != null; link = link.next()) {
      captures.add(link.capture());
    }
    return captures.build();
  }

  private Row withTests(List<Var> subjects, List<Pat> patterns) {
    Test allTests = tests;
    Captured allCaptured = captured;
    for (int i = patterns.size() - 1; i >= 0; i--) {
      Pat pattern = patterns.get(i);
      if (pattern.evaluates()) {
        allTests = new Test(subjects.get(i), pattern.shape(), allTests);
      }
      allCaptured = capture(pattern, subjects.get(i), allCaptured);
    }
    return new Row(clause, allTests, allCaptured);
  }

  private static @Nullable Captured capture(Pat pattern, Var subject, @Nullable Captured rest) {
    if (pattern instanceof Pat.Named named) {
      Captured link = new Captured(new Capture(named.variable(), subject), rest);
      return capture(named.inner(), subject, link);
    }
    return pattern instanceof Pat.Forced forced ? capture(forced.inner(), subject, rest) : rest;
  }
}
