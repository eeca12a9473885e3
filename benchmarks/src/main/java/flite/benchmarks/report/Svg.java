package flite.benchmarks.report;

import com.google.common.collect.ImmutableList;
import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** A chart that is being drawn, with what all charts share: paper, title, caption and colours. */
final class Svg {
  static final int MARGIN = 16;

  /** Enough for the average letter, as the viewer chooses the font. */
  static final int LETTER_WIDTH = 8;

  /** Okabe and Ito's palette, which colour-blind readers can tell apart, without its yellow. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000");

  private final StringBuilder text = new StringBuilder();

  Svg(int width, int height, String title, String caption) {
    element(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d'"
            + " font-family='sans-serif' font-size='12' fill='#222'>",
        width, height, width, height);
    element("<rect width='100%%' height='100%%' fill='white'/>");
    text(MARGIN, MARGIN + 12, "font-size='16' font-weight='bold'", title);
    text(MARGIN, height - MARGIN + 2, "font-size='10' fill='#666'", caption);
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  void box(double x, double y, double width, int height, String colour) {
    element(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%d' fill='%s'/>",
        x, y, width, height, colour);
  }

  void dot(double x, double y, int radius, String colour, String attributes, String tooltip) {
    element(
        "<circle cx='%.1f' cy='%.1f' r='%d' fill='%s' %s><title>%s</title></circle>",
        x, y, radius, colour, attributes, escape(tooltip));
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    element("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  void text(double x, double y, String attributes, String content) {
    element("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escape(content));
  }

  String finish() {
    return text + "</svg>\n";
  }

  private static String escape(String content) {
    return XmlEscapers.xmlContentEscaper().escape(content);
  }

  @FormatMethod
  private void element(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
