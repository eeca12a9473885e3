package flite.benchmarks.report;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds room for labels near their points, inside a frame, and clear of all that is there. */
final class LabelPlacer {
  private static final int DIRECTIONS = 8;
  private static final List<Integer> DISTANCES = List.of(10, 24, 40, 60);

  private final Rectangle2D frame;
  private final List<Rectangle2D> taken = new ArrayList<>();

  LabelPlacer(Rectangle2D frame) {
    this.frame = frame;
  }

  void keepClear(double x, double y, double radius) {
    taken.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  /** Takes the nearest of the places that are least in the way. */
  Rectangle2D place(double x, double y, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        double centreX = x + Math.round(Math.cos(angle)) * (distance + width / 2);
        double centreY = y - Math.round(Math.sin(angle)) * (distance + height / 2);
        places.add(
            new Rectangle2D.Double(centreX - width / 2, centreY - height / 2, width, height));
      }
    }
    Rectangle2D best = Collections.min(places, Comparator.comparingLong(this::clashes));
    taken.add(best);
    return best;
  }

  private long clashes(Rectangle2D place) {
    return taken.stream().filter(place::intersects).count() + (frame.contains(place) ? 0 : 1);
  }
}
