package flite.haskell.derive;

import flite.haskell.derive.Sketch.Opened;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Rule;
import flite.haskell.types.ConstructorInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Derives {@code Eq} and {@code Ord}.
 *
 * <pre>C a b == C c d = a == c &amp;&amp; b == d;   x == y = onTags (==) x y</pre>
 */
final class Comparisons {
  private Comparisons() {}

  static final class Equality implements Deriver {
    @Override
    public void write(DataShape data, Sketch sketch) {
      byFields(data, sketch, "==", "==", "&&");
    }
  }

  /**
   * As in GHC, the other comparisons follow from {@code <} in a type of few constructors, and from
   * {@code compare} in a larger one with fields. With a NaN, that shows.
   */
  static final class Order implements Deriver {
    private static final int FEW = 3;

    @Override
    public void write(DataShape data, Sketch sketch) {
      byFields(data, sketch, "compare", "compare", "lexically");
      if (data.constructors().size() > FEW
          && data.constructors().stream().anyMatch(each -> !each.fields().isEmpty())) {
        return;
      }
      byFields(data, sketch, "<", "compare", "lessOr");
      sketch.define("<=", sketch.call("notAbove"));
      sketch.define(">", sketch.call("flip", sketch.call("<")));
      sketch.define(">=", sketch.call("flip", sketch.call("notAbove")));
    }
  }

  /** The last field is compared by the method itself, and the others as {@code leading} says. */
  private static void byFields(
      DataShape data, Sketch sketch, String method, String leading, String join) {
    List<Rule> rules = new ArrayList<>();
    for (ConstructorInfo each : data.constructors()) {
      Opened left = sketch.open(each);
      Opened right = sketch.open(each);
      int last = each.fields().size() - 1;
      List<Expression> tests =
          IntStream.rangeClosed(0, last)
              .mapToObj(
                  i ->
                      sketch.call(
                          i == last ? method : leading,
                          left.fields().get(i),
                          right.fields().get(i)))
              .toList();
      if (!tests.isEmpty()) {
        rules.add(
            Rule.of(
                List.of(left.pattern(), right.pattern()),
                Sketch.foldRight(tests, (first, rest) -> sketch.call(join, first, rest))));
      }
    }
    if (rules.isEmpty() || data.constructors().size() > 1) {
      Opened left = sketch.variable();
      Opened right = sketch.variable();
      rules.add(
          Rule.of(
              List.of(left.pattern(), right.pattern()),
              sketch.call(
                  "onTags", sketch.call(method), left.fields().get(0), right.fields().get(0))));
    }
    sketch.define(method, rules);
  }
}
