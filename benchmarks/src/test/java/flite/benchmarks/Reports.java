package flite.benchmarks;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/** Reads the tables and the charts that the command makes. */
final class Reports {
  private Reports() {}

  /** The tables without their rules, borders and padding. */
  static String unpadded(Invocation invocation) {
    return invocation
        .succeeds()
        .out()
        .replaceAll("(?m)^\\| -.*\n", "")
        .replaceAll(" *\\| *", "|")
        .replaceAll("(?m)^\\||\\|$", "");
  }

  /** Draws a stored run into {@code folder}, with the option that asks for a kind of chart. */
  static Document chart(Path run, String option, Path folder) throws Exception {
    Path file = folder.resolve("chart.svg");
    Invocation.of("--show", run, option, file).succeeds();
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  static double number(Document svg, String expression) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluateExpression(expression, svg, Double.class);
  }
}
