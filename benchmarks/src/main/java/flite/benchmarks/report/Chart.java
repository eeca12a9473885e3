package flite.benchmarks.report;

import static flite.benchmarks.report.Svg.LETTER_WIDTH;
import static flite.benchmarks.report.Svg.MARGIN;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import flite.benchmarks.report.LogScale.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Draws the ratios of time, or of counts of instructions, that the tables give.
 *
 * <p>Bars grow from the baseline, leftwards for a win and rightwards for a loss. The scale is
 * logarithmic, so that half as fast looks as large as twice as fast. A whisker spans the runs.
 */
public final class Chart {
  private static final int TOP = 84;
  private static final int BOTTOM = 56;
  private static final int PLOT_WIDTH = 620;
  private static final int BAR = 12;
  private static final int ROW_GAP = 9;

  /** Room at each end of the scale for a bar's figure, as a factor of the ratio. */
  private static final double HEADROOM = 1.35;

  private record Bar(Ratio of, double lowest, double ratio, double highest) {}

  /** A program or a mean. It is as tall as the bars that it has. */
  private record Row(String name, boolean isMean, List<Bar> bars) {
    int barsHeight() {
      return Math.max(1, bars.size()) * BAR;
    }

    int height() {
      return barsHeight() + (isMean ? 2 : 1) * ROW_GAP;
    }
  }

  private final Results results;
  private final Quantity quantity;
  private final ImmutableList<Ratio> ratios;
  private final List<Row> rows = new ArrayList<>();
  private final int left;
  private final int plotBottom;
  private final LogScale scale;
  private final Svg svg;

  private Chart(Results results) {
    this.results = results;
    this.quantity = results.quantities().get(0);
    this.ratios = results.ratios(quantity);
    for (ProgramSet set : results.sets()) {
      for (String program : set.programs()) {
        rows.add(new Row(program, /* isMean= */ false, bars(ratio -> bar(ratio, program))));
      }
      rows.add(new Row(set.meanTitle(), /* isMean= */ true, bars(ratio -> mean(ratio, set))));
    }
    int longestName = rows.stream().mapToInt(row -> row.name().length()).max().orElseThrow();
    this.left = 2 * MARGIN + LETTER_WIDTH * longestName;
    this.plotBottom = TOP + rows.stream().mapToInt(Row::height).sum();
    this.scale =
        LogScale.covering(
            rows.stream()
                .flatMap(row -> row.bars().stream())
                .flatMapToDouble(bar -> DoubleStream.of(bar.lowest(), bar.highest())),
            HEADROOM);
    String baselines = ratios.stream().map(Ratio::baseline).distinct().collect(joining(" and "));
    String title = quantity.title() + " as a ratio to " + baselines + " (lower is better)";
    this.svg =
        new Svg(left + PLOT_WIDTH + 2 * MARGIN, plotBottom + BOTTOM, title, results.caption());
  }

  public static String svg(Results results) throws ReportException {
    checkEngines(results.engines().size());
    return new Chart(results).draw();
  }

  /** Refuses a run that would give no ratios. */
  public static void checkEngines(int count) throws ReportException {
    if (count < 2) {
      throw new ReportException("a chart shows ratios, so it needs two engines or more");
    }
  }

  private List<Bar> bars(Function<Ratio, Optional<Bar>> bar) {
    return ratios.stream().flatMap(ratio -> bar.apply(ratio).stream()).toList();
  }

  private Optional<Bar> bar(Ratio ratio, String program) {
    return results
        .ratio(quantity, ratio, program)
        .map(
            median -> {
              Measurement runs = results.of(program, ratio.engine()).orElseThrow();
              double scale = median / runs.cost();
              return new Bar(ratio, runs.lowest() * scale, median, runs.highest() * scale);
            });
  }

  private Optional<Bar> mean(Ratio ratio, ProgramSet set) {
    return set.mean(program -> results.ratio(quantity, ratio, program))
        .map(mean -> new Bar(ratio, mean, mean, mean));
  }

  private String draw() {
    legend();
    axis();
    int y = TOP;
    for (Row row : rows) {
      if (row.isMean()) {
        svg.line(MARGIN, y, left + PLOT_WIDTH, y, "#999");
        svg.line(MARGIN, y + row.height(), left + PLOT_WIDTH, y + row.height(), "#999");
      }
      row(y + (row.height() - row.barsHeight()) / 2, row);
      y += row.height();
    }
    svg.line(x(1), TOP, x(1), plotBottom, "#222");
    return svg.finish();
  }

  private void legend() {
    int x = MARGIN;
    int y = MARGIN + 24;
    for (Ratio ratio : ratios) {
      box(x, y, BAR, ratio);
      svg.text(x + BAR + 5, y + BAR - 2, "", ratio.label());
      x += BAR + MARGIN + LETTER_WIDTH * ratio.label().length();
    }
  }

  private void axis() {
    for (Tick tick : scale.ticks()) {
      double x = x(tick.ratio());
      svg.line(x, TOP, x, plotBottom, "#ddd");
      svg.text(x, TOP - 6, "text-anchor='middle'", tick.label());
      svg.text(x, plotBottom + MARGIN, "text-anchor='middle'", tick.label());
    }
  }

  private void row(int top, Row row) {
    String font = "font-weight='" + (row.isMean() ? "bold" : "normal") + "'";
    svg.text(MARGIN, top + row.barsHeight() / 2.0 + 4, font, row.name());
    int y = top;
    for (Bar bar : row.bars()) {
      box(Math.min(x(1), x(bar.ratio())), y, Math.abs(x(bar.ratio()) - x(1)), bar.of());
      double middle = y + (BAR - 1) / 2.0;
      svg.line(x(bar.lowest()), middle, x(bar.highest()), middle, "#222");
      boolean wins = bar.ratio() < 1;
      svg.text(
          wins ? x(bar.lowest()) - 4 : x(bar.highest()) + 4,
          middle + 4,
          font + " font-size='10' text-anchor='" + (wins ? "end" : "start") + "'",
          Figures.ratio(bar.ratio()));
      y += BAR;
    }
  }

  private double x(double ratio) {
    return left + PLOT_WIDTH * scale.share(ratio);
  }

  private void box(double x, double y, double width, Ratio ratio) {
    svg.box(x, y, width, BAR - 1, Svg.colour(ratios.indexOf(ratio)));
  }
}
