package flite.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class LabelPlacerTest {
  @Test
  void labelsOfOnePointAtTheEdgeStayInsideAndApart() {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, 400, 400);
    LabelPlacer placer = new LabelPlacer(frame);
    List<Rectangle2D> places = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Rectangle2D place = placer.place(395, 200, 100, 26);
      assertTrue(frame.contains(place), place::toString);
      assertFalse(places.stream().anyMatch(place::intersects), place::toString);
      places.add(place);
    }
  }
}
