package flite.frontend.match;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Var;
import flite.frontend.bound.Pat;

/** A plan for finding the first clause that matches. */
public sealed interface Decision {

  /** Returns the number of places at which the plan gives up, and falls through to what follows. */
  int exits();

  /** A pattern's variable, and the variable that holds its value. */
  record Capture(Var variable, Var subject) {}

  /** The patterns of a clause have matched. Only its guards can still fail. */
  record Matched(int clause, ImmutableList<Capture> captures, int exits) implements Decision {}

  /** No clause is left. */
  record GiveUp() implements Decision {
    @Override
    public int exits() {
      return 1;
    }
  }

  /** Evaluates the subject, and takes the edge that fits it. With no edges, this is a bang. */
  record Switch(Var subject, ImmutableList<Edge> edges, Decision otherwise, int exits)
      implements Decision {}

  /** The way on for the integer or constructor at the top of {@code shape}. */
  record Edge(Pat shape, ImmutableList<Var> fields, Decision next) {}

  /**
   * Looks for the start of a list among some literal runs, and gives up if it is none of them.
   *
   * @param trie the runs, as {@link Trie} encodes them
   * @param rest what follows the run
   * @param outcomes the way on for each run, in the order of their numbers
   */
  record Search(
      Var subject, ImmutableLongArray trie, Var rest, ImmutableList<Decision> outcomes, int exits)
      implements Decision {}

  /** Follows {@code first} and, wherever that gives up, {@code second}. */
  record Try(Decision first, Decision second, int exits) implements Decision {}
}
