package flite.cli.profile;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.cli.profile.Census.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One colour of a chart: a constructor or function, or all the small ones together. */
record Band(String label, ImmutableSet<String> names) {
  /** A band that never reaches this share of the chart's height could not be seen. */
  private static final double THINNEST = 0.01;

  /** Returns at most {@code most} bands, first the one that covers the largest area. */
  static ImmutableList<Band> of(Census census, int most) {
    Map<String, Double> areas = new TreeMap<>();
    long before = 0;
    for (Sample sample : census.samples()) {
      double width = (double) (sample.allocated() - before);
      sample.live().forEach((name, bytes) -> areas.merge(name, width * bytes, Double::sum));
      before = sample.allocated();
    }
    double least = THINNEST * census.peak();
    List<Band> bands =
        areas.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(area -> new Band(area.getKey(), ImmutableSet.of(area.getKey())))
            .filter(band -> band.peak(census) >= least)
            .limit(most - 1)
            .collect(toCollection(ArrayList::new));
    bands.forEach(band -> areas.remove(band.label()));
    if (!areas.isEmpty()) {
      String label =
          areas.size() == 1 ? areas.keySet().iterator().next() : areas.size() + " others";
      bands.add(new Band(label, ImmutableSet.copyOf(areas.keySet())));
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
