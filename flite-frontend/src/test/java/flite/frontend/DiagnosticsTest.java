package flite.frontend;

import static flite.frontend.Sources.compile;
import static flite.frontend.Sources.problems;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Severity;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the samples in {@code diagnostics.txt}, whose first lines explain their form. */
class DiagnosticsTest {

  /** Lines of source, and the diagnostics that they must give. */
  record Sample(String source, List<String> expected) {
    static Sample parse(String text) {
      List<String> source = text.lines().filter(line -> !line.startsWith("> ")).toList();
      boolean needsMain = !Pattern.compile("\\bmain\\b|^\\{").matcher(text).find();
      return new Sample(
          String.join("\n", source) + (needsMain ? "\nmain = 0\n" : "\n"),
          text.lines().filter(line -> line.startsWith("> ")).map(it -> it.substring(2)).toList());
    }
  }

  static List<Sample> samples() throws IOException {
    String text =
        Resources.toString(Resources.getResource(DiagnosticsTest.class, "diagnostics.txt"), UTF_8);
    return Splitter.on("\n\n").splitToStream(text).skip(1).map(Sample::parse).toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void reportsJustWhatIsExpected(Sample sample) {
    Compilation compilation = compile(sample.source());
    List<List<String>> expected =
        sample.expected().stream().map(Splitter.on(": ").limit(2)::splitToList).toList();
    assertEquals(
        expected.stream().map(parts -> parts.get(0)).toList(),
        problems(compilation),
        sample.source());
    for (int i = 0; i < expected.size(); i++) {
      String rendered = compilation.diagnostics().get(i).render(false);
      for (String words : expected.get(i).subList(1, expected.get(i).size())) {
        assertTrue(rendered.contains(words), rendered + "lacks: " + words);
      }
    }
    assertEquals(
        compilation.diagnostics().stream().noneMatch(it -> it.severity() == Severity.ERROR),
        compilation.program().isPresent());
  }

  @Test
  void everyProblemHasASample() throws IOException {
    Set<Problem> missing = EnumSet.allOf(Problem.class);
    for (Sample sample : samples()) {
      compile(sample.source()).diagnostics().forEach(each -> missing.remove(each.problem()));
    }
    missing.removeIf(Problem::isOfHaskell);
    Set<Problem> limits =
        EnumSet.of(
            Problem.SOURCE_TOO_LARGE,
            Problem.NESTED_TOO_DEEPLY,
            Problem.REFUSED_BY_MACHINE,
            Problem.TOO_MANY_ERRORS,
            Problem.NOT_TEXT);
    assertEquals(limits, missing);
  }

  @Test
  void showsTheLineWithACaretAndAHint() {
    assertEquals(
        """
        t.hs:1:16: error: 'lenght' is not defined
          1 | count xs = 1 + lenght xs
            |                ^^^^^^
            = did you mean 'length'?
        """,
        first("count xs = 1 + lenght xs\nmain = 0").render(false));
  }

  @Test
  void pointsAtBothPatternsThatDisagree() {
    assertEquals(
        """
        t.hs:10:4: error: 'T' has 2 fields in this pattern, but 1 in an earlier one
          10 | g (T a b) = a
             |    ^
        t.hs:1:4: note: here it has 1 field
          1 | f (T a) = a
            |    ^
        """,
        first("f (T a) = a" + "\n".repeat(9) + "g (T a b) = a\nmain = 0").render(false));
  }

  @Test
  void colourAddsOnlyEscapes() {
    Diagnostic diagnostic = first("main = lenght");
    String coloured = diagnostic.render(true);
    assertTrue(coloured.contains("\033[1;31merror:\033[0m"), coloured);
    assertEquals(diagnostic.render(false), coloured.replaceAll("\033\\[[0-9;]*m", ""));
  }

  @Test
  void caretLinesUpAfterTabsAndWideCharacters() {
    assertEquals(
        """
        t.hs:1:17: error: 'qqq' is not defined
          1 | main =  ("語🙂",  qqq)
            |                   ^^^
        """,
        first("main =\t(\"語🙂\",\tqqq)").render(false));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    String rendered = first("main = \033[2J").render(false);
    assertTrue(rendered.contains("U+001B") && !rendered.contains("\033"), rendered);
  }

  @Test
  void showsOnlyPartOfALongLine() {
    String rendered =
        first("main = [" + "1,".repeat(5000) + "qqq" + ",1".repeat(5000) + "]").render(false);
    List<String> lines = rendered.lines().toList();
    assertTrue(rendered.length() < 500, rendered);
    assertEquals(lines.get(1).indexOf("qqq"), lines.get(2).indexOf("^^^"));
  }

  private static Diagnostic first(String source) {
    return compile(source).diagnostics().get(0);
  }
}
