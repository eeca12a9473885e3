package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import flite.cbackend.Grouping;
import flite.core.Definition;
import flite.core.Expr.Global;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * Divides the definitions among C functions, because a C compiler's time grows much faster than the
 * size of a function. Within a group control passes by a jump; between two it costs several times
 * as much. So the two ends of the call that is likely to be made most often are put together first,
 * then those of the next, as long as they fit: the method of Pettis and Hansen.
 */
final class Groups {
  /**
   * Sizes of groups, in the units of {@link Size}.
   *
   * @param largest what the first groups to want it, which are the busiest, may grow to
   */
  private record Limits(int usual, int largest) {
    /** With any options, a C compiler's time is still near linear at the usual size. */
    static final Limits SMALL = new Limits(900, 3000);

    /** No group has much more than half of the program, so that two processors can share it. */
    static Limits inUnits(int total) {
      return new Limits(3000, Ints.constrainToRange(total * 3 / 5, 3000, 9000));
    }
  }

  private static final int LARGEST_WITHOUT_UNITS = 1200;
  private static final int MOST_LARGE_GROUPS = 2;

  /** What a definition costs besides its body, in the units of {@link Size}. */
  private static final int OVERHEAD = 4;

  /** How many times a recursive function is taken to go round for each call from outside. */
  private static final double ROUNDS = 8;

  private record Call(Global caller, Global callee, double frequency) {}

  /** Definitions that belong together. */
  private static final class Cluster {
    final List<Global> members = new ArrayList<>();
    int size;
    int group;
  }

  private final Map<Global, Cluster> clusters = new LinkedHashMap<>();
  private final Limits limits;
  private final boolean areForUnits;
  private int count = 1;
  private int largeGroups;

  Groups(CallGraph graph, Constants constants, Grouping grouping) {
    int total = 0;
    for (Definition each : graph.calleesFirst()) {
      Cluster cluster = new Cluster();
      cluster.members.add(each.name());
      boolean isCode = each.arity() > 0 || constants.shared().contains(each.name());
      cluster.size = isCode ? OVERHEAD + Size.of(each.body()) : 0;
      clusters.put(each.name(), cluster);
      total += cluster.size;
    }
    limits =
        switch (grouping) {
          case SMALL -> Limits.SMALL;
          case IN_UNITS -> Limits.inUnits(total);
          case WHOLE -> new Limits(total, total);
        };
    areForUnits = grouping == Grouping.IN_UNITS && total > LARGEST_WITHOUT_UNITS;
    if (total > limits.largest()) {
      List<Call> calls = estimateCalls(graph, constants);
      calls.sort(Comparator.comparingDouble(Call::frequency).reversed());
      calls.forEach(call -> join(clusterOf(call.caller()), clusterOf(call.callee())));
    }
    pack(total > limits.largest() ? limits.usual() : limits.largest());
  }

  /** Guesses from the nesting of loops how often each call is made. A constant runs once. */
  private static List<Call> estimateCalls(CallGraph graph, Constants constants) {
    List<Call> calls = new ArrayList<>();
    Map<Global, Double> arrivals = new HashMap<>();
    for (List<Global> cycle : graph.components().reverse()) {
      Global first = cycle.get(0);
      boolean loops = cycle.size() > 1 || graph.callees(first).contains(first);
      double entries =
          1 + cycle.stream().mapToDouble(each -> arrivals.getOrDefault(each, 0.0)).sum();
      for (Global caller : cycle) {
        double runs = constants.shared().contains(caller) ? 1 : entries * (loops ? ROUNDS : 1);
        // The more functions it mentions, the fewer of them one run is likely to reach.
        double share = runs / Math.sqrt(graph.callees(caller).size());
        for (Global callee : graph.callees(caller)) {
          calls.add(new Call(caller, callee, runs));
          arrivals.merge(callee, share, Double::sum);
        }
      }
    }
    return calls;
  }

  private void join(Cluster first, Cluster second) {
    int size = first.size + second.size;
    int large = largeGroups + isLarge(size) - isLarge(first.size) - isLarge(second.size);
    if (first == second || size > limits.largest() || large > MOST_LARGE_GROUPS) {
      return;
    }
    largeGroups = large;
    Cluster larger = first.members.size() >= second.members.size() ? first : second;
    Cluster smaller = larger == first ? second : first;
    larger.members.addAll(smaller.members);
    larger.size += smaller.size;
    smaller.members.forEach(member -> clusters.put(member, larger));
  }

  private int isLarge(int size) {
    return size > limits.usual() ? 1 : 0;
  }

  /** Small clusters share a group, since each group has a copy of the machine's own code. */
  private void pack(int room) {
    int filled = 0;
    for (Cluster cluster : new LinkedHashSet<>(clusters.values())) {
      if (filled > 0 && filled + cluster.size > room) {
        count++;
        filled = 0;
      }
      cluster.group = count;
      filled += cluster.size;
    }
  }

  private Cluster clusterOf(Global name) {
    return requireNonNull(clusters.get(name));
  }

  boolean areForUnits() {
    return areForUnits;
  }

  int count() {
    return count;
  }

  /** Returns the group of a definition, counting from 1. */
  int of(Global name) {
    return clusterOf(name).group;
  }
}
