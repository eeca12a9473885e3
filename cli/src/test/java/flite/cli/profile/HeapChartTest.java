package flite.cli.profile;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.cli.profile.Census.Sample;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HeapChartTest {
  @TempDir Path folder;

  private Census census(String samples) throws IOException {
    return Census.read(Files.writeString(folder.resolve("census"), "flite-census 1\n" + samples));
  }

  private static List<String> texts(String svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void repeatedNamesAddUpAndHalfASampleIsLeftOut() throws IOException {
    String whole = "sample 100\n8 f\n24 Cons\n16 f#2\nend\n";
    Census expected =
        new Census(ImmutableList.of(new Sample(100, ImmutableMap.of("f", 24L, "Cons", 24L))));
    String next = "sample 200\n48 Cons\nen";
    for (int cut = 0; cut <= next.length(); cut++) {
      assertEquals(expected, census(whole + next.substring(0, cut)));
    }
  }

  @Test
  void theLargestAreaLiesLowestAndNamesStayText() throws Exception {
    String svg =
        HeapChart.draw(
            "a<b>&\u0001.hs",
            census("sample 10\n4096 <&>\n8 Cons\nend\nsample 9000\n2048 Cons\nend\n"));
    assertEquals(List.of("Cons", "<&>"), texts(svg, "polygon"));
    assertTrue(texts(svg, "text").containsAll(List.of("At most 4 KB was alive at once.", "2 KB")));
  }

  @Test
  void smallBandsAreMerged() throws IOException {
    String live = IntStream.rangeClosed(1, 5).mapToObj(i -> i + " f" + i + "\n").collect(joining());
    Census census = census("sample 10\n" + live + "end\n");
    List<Band> bands = Band.of(census, 3);
    assertEquals(List.of("f5", "f4", "3 others"), bands.stream().map(Band::label).toList());
    assertEquals(1 + 2 + 3, bands.get(2).peak(census));
  }

  @Test
  void anEmptyCensusSaysSo() throws Exception {
    assertTrue(texts(HeapChart.draw("a.hs", census("")), "text").get(1).startsWith("Nothing"));
  }

  @Test
  void marksAreRoundNumbers() {
    Axis axis = Axis.upTo(7_000_000).rounded();
    assertEquals(
        List.of("0", "2 MB", "4 MB", "6 MB", "8 MB"),
        Arrays.stream(axis.marks()).mapToObj(axis::label).toList());
  }
}
