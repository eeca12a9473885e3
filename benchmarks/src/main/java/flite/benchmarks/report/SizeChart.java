package flite.benchmarks.report;

import static flite.benchmarks.report.Svg.LETTER_WIDTH;
import static flite.benchmarks.report.Svg.MARGIN;

import com.google.common.primitives.Doubles;
import flite.benchmarks.report.LogScale.Tick;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Draws what each engine trades on a board: the size of its images against its instructions, both
 * as ratios to the last engine's.
 *
 * <p>An engine is a labelled point at its geometric means, among a faint one for each program. Each
 * set of programs has a panel, as it has a mean in the tables, and the panels share their scales.
 */
public final class SizeChart {
  private static final int TOP = 84;
  private static final int BOTTOM = 72;
  private static final int AXIS_WIDTH = 60;
  private static final int PANELS_WIDTH = 960;
  private static final int PANEL_HEIGHT = 440;
  private static final int MEAN_RADIUS = 6;
  private static final int PROGRAM_RADIUS = 3;
  private static final int LINE_HEIGHT = 13;
  private static final int SMALL_LETTER_WIDTH = 6;

  /** Keeps the points off the frame. */
  private static final double HEADROOM = 1.05;

  private record Point(String name, double size, double instructions) {
    String figures() {
      return Figures.ratio(size) + " size, " + Figures.ratio(instructions) + " instr.";
    }
  }

  /** One engine in one panel. */
  private record Cloud(Point mean, List<Point> programs, String colour) {}

  private final Results results;
  private final LogScale sizes;
  private final LogScale counts;
  private final Svg svg;

  private SizeChart(Results results) {
    this.results = results;
    this.sizes = scale(Point::size);
    this.counts = scale(Point::instructions);
    this.svg =
        new Svg(
            PANELS_WIDTH + MARGIN,
            TOP + PANEL_HEIGHT + BOTTOM,
            "Image size against instructions, as ratios to %s (lower left is better)"
                .formatted(results.lastEngine()),
            results.caption());
  }

  public static String svg(Results results) throws ReportException {
    check(results.board(), results.engines().size());
    if (!results.quantities().contains(Quantity.IMAGE)) {
      throw new ReportException("this run has no sizes of images to chart; measure it again");
    }
    return new SizeChart(results).draw();
  }

  /** Refuses a run that cannot give this chart, whatever it measures. */
  public static void check(Optional<String> board, int engines) throws ReportException {
    if (board.isEmpty()) {
      throw new ReportException("a chart of size against instructions needs a run on a board");
    }
    Chart.checkEngines(engines);
  }

  private LogScale scale(ToDoubleFunction<Point> figure) {
    return LogScale.covering(
        results.sets().stream()
            .flatMap(set -> clouds(set).stream())
            .flatMap(cloud -> cloud.programs().stream())
            .mapToDouble(figure),
        HEADROOM);
  }

  private List<Cloud> clouds(ProgramSet set) {
    return results.engines().stream().flatMap(engine -> cloud(engine, set).stream()).toList();
  }

  private Optional<Cloud> cloud(String engine, ProgramSet set) {
    Ratio ratio = new Ratio(engine, results.lastEngine());
    List<Point> programs =
        set.programs().stream().flatMap(program -> point(ratio, program).stream()).toList();
    // A mean over fewer programs is not quite comparable with the others, so its label says so.
    String name =
        programs.size() == set.programs().size()
            ? engine
            : "%s (%s of %s)".formatted(engine, programs.size(), set.programs().size());
    String colour = Svg.colour(results.engines().indexOf(engine));
    return point(
            name,
            set.mean(program -> point(ratio, program).map(Point::size)),
            set.mean(program -> point(ratio, program).map(Point::instructions)))
        .map(mean -> new Cloud(mean, programs, colour));
  }

  private Optional<Point> point(Ratio ratio, String program) {
    return point(
        program + " on " + ratio.engine(),
        results.ratio(Quantity.IMAGE, ratio, program),
        results.ratio(Quantity.INSTRUCTIONS, ratio, program));
  }

  private static Optional<Point> point(String name, Optional<Double> size, Optional<Double> count) {
    return size.flatMap(x -> count.map(y -> new Point(name, x, y)));
  }

  private String draw() {
    svg.text(
        MARGIN, MARGIN + 34, "", "A large point is a geometric mean, and a faint one a program.");
    List<ProgramSet> sets = results.sets();
    int width = PANELS_WIDTH / sets.size();
    for (int i = 0; i < sets.size(); i++) {
      new Panel(
              new Rectangle2D.Double(i * width + AXIS_WIDTH, TOP, width - AXIS_WIDTH, PANEL_HEIGHT))
          .draw(sets.get(i));
    }
    return svg.finish();
  }

  private final class Panel {
    private final Rectangle2D frame;
    private final LabelPlacer placer;

    Panel(Rectangle2D frame) {
      this.frame = frame;
      this.placer = new LabelPlacer(frame);
    }

    void draw(ProgramSet set) {
      boolean areFolders = results.folders().containsAll(set.programs());
      String title = (areFolders ? "Folders (" : "Single files (") + set.programs().size() + ")";
      svg.text(frame.getMinX(), TOP - 8, "font-weight='bold'", title);
      axes();
      List<Cloud> clouds = clouds(set);
      for (Cloud cloud : clouds) {
        cloud.programs().forEach(each -> dot(each, PROGRAM_RADIUS, cloud, "opacity='0.3'"));
        placer.keepClear(x(cloud.mean().size()), y(cloud.mean().instructions()), MEAN_RADIUS);
      }
      clouds.forEach(this::label);
      clouds.forEach(cloud -> dot(cloud.mean(), MEAN_RADIUS, cloud, "stroke='white'"));
    }

    private void axes() {
      for (Tick tick : sizes.ticks()) {
        double x = x(tick.ratio());
        svg.line(x, frame.getMinY(), x, frame.getMaxY(), colourOf(tick));
        svg.text(x, frame.getMaxY() + MARGIN, "text-anchor='middle'", tick.label());
      }
      for (Tick tick : counts.ticks()) {
        double y = y(tick.ratio());
        svg.line(frame.getMinX(), y, frame.getMaxX(), y, colourOf(tick));
        svg.text(frame.getMinX() - 6, y + 4, "text-anchor='end'", tick.label());
      }
      svg.text(
          frame.getCenterX(),
          frame.getMaxY() + 2 * MARGIN,
          "text-anchor='middle'",
          Quantity.IMAGE.title());
      svg.text(
          -frame.getCenterY(),
          frame.getMinX() - 2 * MARGIN,
          "text-anchor='middle' transform='rotate(-90)'",
          Quantity.INSTRUCTIONS.title());
    }

    private static String colourOf(Tick tick) {
      return tick.ratio() == 1 ? "#999" : "#ddd";
    }

    private void dot(Point point, int radius, Cloud cloud, String attributes) {
      String tooltip = point.name() + ": " + point.figures();
      svg.dot(
          x(point.size()), y(point.instructions()), radius, cloud.colour(), attributes, tooltip);
    }

    private void label(Cloud cloud) {
      Point mean = cloud.mean();
      double x = x(mean.size());
      double y = y(mean.instructions());
      int width =
          Math.max(
              LETTER_WIDTH * mean.name().length(), SMALL_LETTER_WIDTH * mean.figures().length());
      Rectangle2D place = placer.place(x, y, width, 2 * LINE_HEIGHT);
      double nearX = Doubles.constrainToRange(x, place.getMinX(), place.getMaxX());
      double nearY = Doubles.constrainToRange(y, place.getMinY(), place.getMaxY());
      svg.line(x, y, nearX, nearY, cloud.colour());

      // The width is a guess, so the text hangs from the side where the line arrives.
      String side = nearX > x ? "start" : nearX < x ? "end" : "middle";
      String anchor = "text-anchor='" + side + "' ";
      String bold = "font-weight='bold' fill='" + cloud.colour() + "'";
      svg.text(nearX, place.getCenterY() - 2, anchor + bold, mean.name());
      svg.text(nearX, place.getMaxY() - 3, anchor + "font-size='10'", mean.figures());
    }

    private double x(double size) {
      return frame.getMinX() + frame.getWidth() * sizes.share(size);
    }

    private double y(double instructions) {
      return frame.getMaxY() - frame.getHeight() * counts.share(instructions);
    }
  }
}
