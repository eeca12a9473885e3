package flite.cli.profile;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.cli.profile.Census.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One colour of a chart: a constructor or function, or all the small ones together. */
record Band(String label, ImmutableSet<String> names) {

  /** Returns at most {@code most} bands, first the one that covers the largest area. */
  static ImmutableList<Band> of(Census census, int most) {
    Map<String, Double> areas = new TreeMap<>();
    long before = 0;
    for (Sample sample : census.samples()) {
      double width = (double) (sample.allocated() - before);
      sample.live().forEach((name, bytes) -> areas.merge(name, width * bytes, Double::sum));
      before = sample.allocated();
    }
    ImmutableList<String> names =
        areas.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .collect(toImmutableList());
    int named = names.size() <= most ? names.size() : most - 1;
    List<Band> bands = new ArrayList<>();
    names.subList(0, named).forEach(name -> bands.add(new Band(name, ImmutableSet.of(name))));
    ImmutableSet<String> rest = ImmutableSet.copyOf(names.subList(named, names.size()));
    if (!rest.isEmpty()) {
      bands.add(new Band(rest.size() + " others", rest));
    }
    return ImmutableList.copyOf(bands);
  }

  long bytes(Sample sample) {
    return names.stream().mapToLong(name -> sample.live().getOrDefault(name, 0L)).sum();
  }

  long peak(Census census) {
    return census.samples().stream().mapToLong(this::bytes).max().orElse(0);
  }
}
