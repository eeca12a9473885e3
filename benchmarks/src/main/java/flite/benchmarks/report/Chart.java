package flite.benchmarks.report;

import com.google.common.collect.ImmutableList;
import com.google.common.math.DoubleMath;
import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.Function;

/**
 * Draws each engine's time, or count of instructions, as a ratio to the baseline's.
 *
 * <p>Bars grow from the baseline, leftwards for a win and rightwards for a loss. The scale is
 * logarithmic, so that half as fast looks as large as twice as fast. A whisker spans the runs.
 */
public final class Chart {
  /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of("#0072b2", "#e69f00", "#009e73", "#cc79a7");

  private static final int MARGIN = 16;
  private static final int TOP = 84;
  private static final int BOTTOM = 56;
  private static final int PLOT_WIDTH = 620;
  private static final int BAR = 12;
  private static final int ROW_GAP = 9;
  private static final int LETTER_WIDTH = 8;

  /** Room at each end of the scale for a bar's figure, as a factor of the ratio. */
  private static final double HEADROOM = 1.35;

  private static final String MEAN = "geometric mean";

  private record Bar(double lowest, double ratio, double highest) {}

  private final Results results;
  private final Quantity quantity;
  private final ImmutableList<String> engines;
  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private final int rowHeight;
  private final int plotBottom;
  private final int lowestPower;
  private final int highestPower;

  private Chart(Results results) {
    this.results = results;
    this.quantity = results.quantities().get(0);
    this.engines = results.contenders();
    int longestName = results.programs().stream().mapToInt(String::length).max().orElseThrow();
    this.left = 2 * MARGIN + LETTER_WIDTH * Math.max(longestName, MEAN.length());
    this.rowHeight = engines.size() * BAR + ROW_GAP;
    this.plotBottom = TOP + (results.programs().size() + 1) * rowHeight + ROW_GAP;

    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    range.accept(1);
    for (String program : results.programs()) {
      for (String engine : engines) {
        range.accept(bar(results, program, engine).lowest());
        range.accept(bar(results, program, engine).highest());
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

  private static Bar bar(Results results, String program, String engine) {
    Measurement measured = results.of(program, engine);
    double baseline = results.of(program, results.baseline()).cost();
    return new Bar(
        measured.lowest() / baseline, measured.cost() / baseline, measured.highest() / baseline);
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
    int y = TOP + ROW_GAP / 2;
    for (String program : results.programs()) {
      row(y, program, "normal", engine -> bar(results, program, engine));
      y += rowHeight;
    }
    line(MARGIN, y, left + PLOT_WIDTH, y, "#999");
    row(y + ROW_GAP, MEAN, "bold", this::mean);
    line(x(1), TOP, x(1), plotBottom, "#222");
    text(MARGIN, height - MARGIN + 2, "font-size='10' fill='#666'", results.caption());
    element("</svg>");
    return svg.toString();
  }

  private Bar mean(String engine) {
    double mean = results.meanRatio(quantity, engine);
    return new Bar(mean, mean, mean);
  }

  private void heading() {
    String title = quantity.title() + " as a ratio to " + results.baseline() + " (lower is better)";
    text(MARGIN, MARGIN + 12, "font-size='16' font-weight='bold'", title);
    int x = MARGIN;
    int y = MARGIN + 24;
    for (String engine : engines) {
      box(x, y, BAR, engine);
      text(x + BAR + 5, y + BAR - 2, "", engine);
      x += BAR + MARGIN + LETTER_WIDTH * engine.length();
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

  private void row(int top, String name, String weight, Function<String, Bar> bars) {
    String font = "font-weight='" + weight + "'";
    text(MARGIN, top + engines.size() * BAR / 2.0 + 4, font, name);
    int y = top;
    for (String engine : engines) {
      Bar bar = bars.apply(engine);
      box(Math.min(x(1), x(bar.ratio())), y, Math.abs(x(bar.ratio()) - x(1)), engine);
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

  private void box(double x, double y, double width, String engine) {
    String colour = COLOURS.get(engines.indexOf(engine) % COLOURS.size());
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
