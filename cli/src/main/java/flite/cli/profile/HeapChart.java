package flite.cli.profile;

import static java.util.Comparator.comparingLong;
import static java.util.function.BinaryOperator.maxBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import flite.cli.profile.Census.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Draws a census as stacked bands, in SVG. The largest band lies at the bottom, where its shape is
 * easiest to read, and the legend is in the order of the stack.
 */
public final class HeapChart {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 480;
  private static final int LEFT = 90;
  private static final int RIGHT = 670;
  private static final int TOP = 76;
  private static final int BOTTOM = 420;
  private static final int LEGEND = RIGHT + 24;
  private static final int LEGEND_ROW = 24;
  private static final int LONGEST_LABEL = 25;
  private static final int LONGEST_TITLE = 70;

  /** Neighbours differ in lightness as well as hue, for colour-blind readers. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of(
          "#88ccee", "#cc6677", "#ddcc77", "#117733", "#332288", "#44aa99", "#882255", "#999933",
          "#aa4499", "#bbbbbb");

  private final StringBuilder svg = new StringBuilder();
  private final Census census;
  private final Axis time;
  private final Axis space;

  private HeapChart(Census census) {
    this.census = census;
    this.time = Axis.upTo(census.allocated());
    this.space = Axis.upTo(census.peak()).rounded();
  }

  public static String draw(String title, Census census) {
    return new HeapChart(census).draw(title);
  }

  private String draw(String title) {
    line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
            + " viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"13\""
            + " fill=\"#222\">",
        WIDTH, HEIGHT);
    line("<title>Live heap of %s</title>", escape(title));
    line("<rect width=\"%d\" height=\"%d\" fill=\"white\"/>", WIDTH, HEIGHT);
    line(
        "<text x=\"%d\" y=\"32\" font-size=\"18\">Live heap of %s</text>",
        LEFT, escape(shorten(title, LONGEST_TITLE)));
    if (census.peak() == 0 || census.samples().size() < 2) {
      text(LEFT, 54, "start", "Nothing to draw: the program allocated too little to be sampled.");
    } else {
      text(LEFT, 54, "start", "At most " + Axis.describe(census.peak()) + " was alive at once.");
      List<Band> bands = Band.of(census, COLOURS.size());
      drawAxes();
      drawBands(bands);
      drawLegend(bands);
    }
    line("</svg>");
    return svg.toString();
  }

  private void drawAxes() {
    for (long mark : space.marks()) {
      line("<path d=\"M%d %.0fH%d\" stroke=\"#ddd\"/>", LEFT, y(mark), RIGHT);
      text(LEFT - 8, y(mark) + 4, "end", space.label(mark));
    }
    for (long mark : time.marks()) {
      line("<path d=\"M%.0f %dv5\" stroke=\"#222\"/>", x(mark), BOTTOM);
      text(x(mark), BOTTOM + 20, "middle", time.label(mark));
    }
    text((LEFT + RIGHT) / 2.0, BOTTOM + 44, "middle", "allocated so far");
  }

  /** A band's outline runs along its top from left to right, and back along the band below. */
  private void drawBands(List<Band> bands) {
    List<Sample> samples = visibleSamples();
    long[] tops = new long[samples.size()];
    List<String> below = List.of(RIGHT + "," + BOTTOM, LEFT + "," + BOTTOM);
    for (int i = 0; i < bands.size(); i++) {
      List<String> top = new ArrayList<>();
      for (int s = 0; s < samples.size(); s++) {
        tops[s] += bands.get(i).bytes(samples.get(s));
        top.add(String.format(Locale.ROOT, "%.1f,%.1f", x(samples.get(s).allocated()), y(tops[s])));
      }
      line(
          "<polygon fill=\"%s\" points=\"%s %s\"><title>%s</title></polygon>",
          COLOURS.get(i),
          String.join(" ", top),
          String.join(" ", below),
          escape(bands.get(i).label()));
      below = Lists.reverse(top);
    }
    line("<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#222\"/>", LEFT, TOP, BOTTOM, RIGHT);
  }

  /** Returns the largest sample in each column of pixels. */
  private List<Sample> visibleSamples() {
    Map<Long, Sample> columns = new TreeMap<>();
    for (Sample sample : census.samples()) {
      columns.merge(Math.round(x(sample.allocated())), sample, maxBy(comparingLong(Sample::total)));
    }
    return List.copyOf(columns.values());
  }

  private void drawLegend(List<Band> bands) {
    for (int i = 0; i < bands.size(); i++) {
      int y = BOTTOM - LEGEND_ROW * i;
      line(
          "<rect x=\"%d\" y=\"%d\" width=\"14\" height=\"14\" fill=\"%s\"/>",
          LEGEND, y - 14, COLOURS.get(i));
      text(LEGEND + 20, y - 2, "start", shorten(bands.get(i).label(), LONGEST_LABEL));
      text(WIDTH - 16, y - 2, "end", Axis.describe(bands.get(i).peak(census)));
    }
    text(WIDTH - 16, BOTTOM - LEGEND_ROW * bands.size() - 2, "end", "peak");
  }

  private double x(long bytes) {
    return LEFT + time.fraction(bytes) * (RIGHT - LEFT);
  }

  private double y(long bytes) {
    return BOTTOM - space.fraction(bytes) * (BOTTOM - TOP);
  }

  private void text(double x, double y, String anchor, String words) {
    line("<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\">%s</text>", x, y, anchor, escape(words));
  }

  @FormatMethod
  private void line(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  /** Keeps the end, which is the telling part of a path and of a local function's name. */
  private static String shorten(String words, int longest) {
    return words.codePointCount(0, words.length()) <= longest
        ? words
        : "…" + words.substring(words.offsetByCodePoints(words.length(), 1 - longest));
  }

  private static String escape(String words) {
    return XmlEscapers.xmlContentEscaper().escape(words);
  }
}
