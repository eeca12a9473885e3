package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.math.DoubleMath;
import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Draws the ratios of time, or of counts of instructions, that the tables give.
 *
 * <p>Bars grow from the baseline, leftwards for a win and rightwards for a loss. The scale is
 * logarithmic, so that half as fast looks as large as twice as fast. A whisker spans the runs.
 */
public final class Chart {
  /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9");

  private static final int MARGIN = 16;
  private static final int TOP = 84;
  private static final int BOTTOM = 56;
  private static final int PLOT_WIDTH = 620;
  private static final int BAR = 12;
  private static final int ROW_GAP = 9;
  private static final int LETTER_WIDTH = 8;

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
  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private final int plotBottom;
  private final int lowestPower;
  private final int highestPower;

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

    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    range.accept(1);
    for (Row row : rows) {
      for (Bar bar : row.bars()) {
        range.accept(bar.lowest());
        range.accept(bar.highest());
      }
    }
    this.lowestPower = (int) Math.floor(DoubleMath.log2(range.getMin() / HEADROOM));
    this.highestPower = (int) Math.ceil(DoubleMath.log2(range.getMax() * HEADROOM));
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
    int width = left + PLOT_WIDTH + 2 * MARGIN;
    int height = plotBottom + BOTTOM;
    element(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d'"
            + " font-family='sans-serif' font-size='12' fill='#222'>",
        width, height, width, height);
    element("<rect width='100%%' height='100%%' fill='white'/>");
    heading();
    scale();
    int y = TOP;
    for (Row row : rows) {
      if (row.isMean()) {
        line(MARGIN, y, left + PLOT_WIDTH, y, "#999");
        line(MARGIN, y + row.height(), left + PLOT_WIDTH, y + row.height(), "#999");
      }
      row(y + (row.height() - row.barsHeight()) / 2, row);
      y += row.height();
    }
    line(x(1), TOP, x(1), plotBottom, "#222");
    text(MARGIN, height - MARGIN + 2, "font-size='10' fill='#666'", results.caption());
    element("</svg>");
    return svg.toString();
  }

  private void heading() {
    String baselines = ratios.stream().map(Ratio::baseline).distinct().collect(joining(" and "));
    String title = quantity.title() + " as a ratio to " + baselines + " (lower is better)";
    text(MARGIN, MARGIN + 12, "font-size='16' font-weight='bold'", title);
    int x = MARGIN;
    int y = MARGIN + 24;
    for (Ratio ratio : ratios) {
      box(x, y, BAR, ratio);
      text(x + BAR + 5, y + BAR - 2, "", ratio.label());
      x += BAR + MARGIN + LETTER_WIDTH * ratio.label().length();
    }
  }

  private void scale() {
    for (int power = lowestPower; power <= highestPower; power++) {
      double x = x(Math.pow(2, power));
      String label = (power < 0 ? "1/" : "") + (1L << Math.abs(power));
      line(x, TOP, x, plotBottom, "#ddd");
      text(x, TOP - 6, "text-anchor='middle'", label);
      text(x, plotBottom + MARGIN, "text-anchor='middle'", label);
    }
  }

  private void row(int top, Row row) {
    String font = "font-weight='" + (row.isMean() ? "bold" : "normal") + "'";
    text(MARGIN, top + row.barsHeight() / 2.0 + 4, font, row.name());
    int y = top;
    for (Bar bar : row.bars()) {
      box(Math.min(x(1), x(bar.ratio())), y, Math.abs(x(bar.ratio()) - x(1)), bar.of());
      double middle = y + (BAR - 1) / 2.0;
      line(x(bar.lowest()), middle, x(bar.highest()), middle, "#222");
      boolean wins = bar.ratio() < 1;
      text(
          wins ? x(bar.lowest()) - 4 : x(bar.highest()) + 4,
          middle + 4,
          font + " font-size='10' text-anchor='" + (wins ? "end" : "start") + "'",
          Figures.ratio(bar.ratio()));
      y += BAR;
    }
  }

  private double x(double ratio) {
    return left
        + PLOT_WIDTH * (DoubleMath.log2(ratio) - lowestPower) / (highestPower - lowestPower);
  }

  private void box(double x, double y, double width, Ratio ratio) {
    String colour = COLOURS.get(ratios.indexOf(ratio) % COLOURS.size());
    element(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%d' fill='%s'/>",
        x, y, width, BAR - 1, colour);
  }

  private void line(double x1, double y1, double x2, double y2, String colour) {
    element("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  private void text(double x, double y, String attributes, String content) {
    String escaped = XmlEscapers.xmlContentEscaper().escape(content);
    element("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escaped);
  }

  @FormatMethod
  private void element(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
