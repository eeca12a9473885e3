package flite.benchmarks;

import static flite.benchmarks.Reports.number;
import static flite.benchmarks.Reports.unpadded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.benchmarks.report.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Reports of a board's run that has the sizes of images. Its file must stay readable as it is. */
final class ImageReportTest {
  private static final Path RUN = Path.of("src/test/resources/format-2-images.json");
  private static final Path WITHOUT_IMAGES = Path.of("src/test/resources/format-2-board.json");

  @TempDir Path folder;

  @Test
  void manyEnginesHaveOnlyTheMeansOfTheirRatios() {
    assertEquals(
        """
        microblaze-qemu, emulated; mb-gcc 12 -O2 or -Os; one run; 2027-01-02. \
        Each mean is of the ratios to direct-Os.

        Instructions (millions)|template|direct|bytecode|mixed|direct-Os
        queens|32.0|2.0|16.0||4.0
        geomean, files|×8.00|×0.50|×4.00||×1.00
        hospital||5.0|20.0||10.0
        ledger||10.0|160|30.0|20.0
        geomean, folders||×0.50|×4.00|×1.50|×1.00

        Image size (KB)|template|direct|bytecode|mixed|direct-Os
        queens|8.0|16.0|6.0||8.0
        geomean, files|×1.00|×2.00|×0.75||×1.00
        hospital||160|20.0||80.0
        ledger||400|200|120|200
        geomean, folders||×2.00|×0.50|×0.60|×1.00
        """,
        unpadded(Invocation.of("--show", RUN)));
  }

  @Test
  void itIsWrittenAsItWasStored() throws Exception {
    assertEquals(Files.readString(RUN), Json.write(Invocation.stored(RUN)));
  }

  @Test
  void aRunWithoutImagesIsComparedByCodeAndCannotBeCharted() {
    String tables = unpadded(Invocation.of("--compare", WITHOUT_IMAGES, RUN));
    assertTrue(tables.contains("queens|8.0|15.0|1.88|4.0|7.0|1.75\n"), tables);
    assertFalse(tables.contains("Image size"), tables);

    Invocation invocation =
        Invocation.of("--show", WITHOUT_IMAGES, "--size-svg", folder.resolve("chart.svg"));
    assertEquals(1, invocation.status());
    assertTrue(invocation.err().contains("no sizes of images"), invocation.err());
  }

  @Test
  void meansLieInProportionOnLogarithmicScales() throws Exception {
    Document svg = Reports.chart(RUN, "--size-svg", folder);
    // The last of each is in the panel of the folders.
    String mean = "(//circle[starts-with(title, '%s: ')])[last()]/@%s";
    double x = number(svg, mean.formatted("direct-Os", "cx"));
    double y = number(svg, mean.formatted("direct-Os", "cy"));
    double twiceTheSize = number(svg, mean.formatted("direct", "cx")) - x;
    double halfTheCount = number(svg, mean.formatted("direct", "cy")) - y;
    assertTrue(twiceTheSize > 0 && halfTheCount > 0, "larger is to the right, and faster lower");
    assertEquals(x - twiceTheSize, number(svg, mean.formatted("bytecode", "cx")), 0.2);
    assertEquals(y - 2 * halfTheCount, number(svg, mean.formatted("bytecode", "cy")), 0.3);
  }

  @Test
  void eachProgramIsAPointAndAMeanOfFewerSaysSo() throws Exception {
    Document svg = Reports.chart(RUN, "--size-svg", folder);
    assertEquals(11, number(svg, "count(//circle[contains(title, ' on ')])"));
    assertEquals(1, number(svg, "count(//text[.='mixed (1 of 2)'])"));
    assertEquals(1, number(svg, "count(//text[.='template'])"));
  }
}
