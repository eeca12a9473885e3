package flite.benchmarks.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/** Two engines that a report compares. */
public record Ratio(String engine, String baseline) {
  public static final String GHC = "ghc";
  public static final String TUNED_GHC = "ghc-tuned";

  /**
   * Compares each engine with the last. If that is one of GHC's and the other is there too, the two
   * count as one: the baseline is plain GHC, and the first engine alone also meets the tuned one.
   */
  static ImmutableList<Ratio> among(List<String> engines) {
    List<String> ghcs = List.of(GHC, TUNED_GHC);
    String last = engines.get(engines.size() - 1);
    if (!ghcs.contains(last) || !engines.containsAll(ghcs) || engines.size() == ghcs.size()) {
      return to(last, engines.subList(0, engines.size() - 1));
    }
    List<String> others = engines.stream().filter(engine -> !ghcs.contains(engine)).toList();
    List<Ratio> ratios = new ArrayList<>(to(GHC, others));
    ratios.add(1, new Ratio(others.get(0), TUNED_GHC));
    return ImmutableList.copyOf(ratios);
  }

  private static ImmutableList<Ratio> to(String baseline, List<String> engines) {
    return engines.stream().map(engine -> new Ratio(engine, baseline)).collect(toImmutableList());
  }

  String label() {
    return engine + " / " + baseline;
  }
}
