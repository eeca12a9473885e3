package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** An equation or an alternative. */
public record Rule(ImmutableList<Shape> patterns, Bindings where, ImmutableList<Outcome> outcomes) {

  /** A body, with the guards that must all hold for it to be taken. */
  public record Outcome(ImmutableList<Step> guards, Expression body) {}

  /** Returns a rule without guards. */
  public static Rule of(List<Shape> patterns, Expression body) {
    return new Rule(
        ImmutableList.copyOf(patterns),
        Bindings.NONE,
        ImmutableList.of(new Outcome(ImmutableList.of(), body)));
  }
}
