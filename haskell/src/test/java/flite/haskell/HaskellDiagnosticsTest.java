package flite.haskell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import flite.core.DeepStack;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the samples in {@code diagnostics.txt}, whose first lines explain their form. */
@Timeout(value = 60, unit = SECONDS, threadMode = ThreadMode.SEPARATE_THREAD)
class HaskellDiagnosticsTest {
  private static final String MAIN_FILE = "t.hs";
  private static final Pattern NEEDS_NO_MAIN = Pattern.compile("(?m)\\bmain\\b|^module");

  /**
   * A program, and the diagnostics that it must give.
   *
   * @param files the text of each, by its name
   * @param rendered all that is shown of the diagnostics, or empty if the sample does not say
   */
  record Sample(Map<String, String> files, List<String> expected, String rendered) {
    static Sample parse(String text) {
      Map<String, String> files = new HashMap<>();
      List<String> expected = new ArrayList<>();
      StringBuilder rendered = new StringBuilder();
      String file = MAIN_FILE;
      for (String line : text.lines().toList()) {
        if (line.startsWith("== ")) {
          file = line.substring(3);
        } else if (line.startsWith("> ")) {
          expected.add(line.substring(2));
        } else if (line.startsWith(">> ")) {
          rendered.append(line.substring(3)).append('\n');
        } else {
          files.merge(file, line + "\n", String::concat);
        }
      }
      if (!NEEDS_NO_MAIN.matcher(files.get(MAIN_FILE)).find()) {
        files.merge(MAIN_FILE, "main = return ()\n", String::concat);
      }
      return new Sample(files, expected, rendered.toString());
    }

    List<Diagnostic> diagnostics() {
      Sources sources = path -> Optional.ofNullable(files.get(path)).map(it -> it.getBytes(UTF_8));
      byte[] source = sources.read(MAIN_FILE).orElseThrow();
      return DeepStack.call(
          () ->
              HaskellFrontend.check(
                      MAIN_FILE, source, HaskellOptions.DEFAULT, sources, /* needsMain= */ false)
                  .diagnostics());
    }
  }

  static List<Sample> samples() throws IOException {
    String text =
        Resources.toString(
            Resources.getResource(HaskellDiagnosticsTest.class, "diagnostics.txt"), UTF_8);
    return Splitter.on("\n\n").splitToStream(text).skip(1).map(Sample::parse).toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void reportsJustWhatIsExpected(Sample sample) {
    List<Diagnostic> diagnostics = sample.diagnostics();
    String all = diagnostics.stream().map(each -> each.render(false)).collect(joining());
    List<List<String>> expected =
        sample.expected().stream().map(Splitter.on(": ").limit(2)::splitToList).toList();
    assertEquals(
        expected.stream().map(parts -> parts.get(0)).toList(),
        problems(diagnostics),
        sample.files().get(MAIN_FILE) + all);
    for (int i = 0; i < expected.size(); i++) {
      String rendered = diagnostics.get(i).render(false);
      for (String words : expected.get(i).subList(1, expected.get(i).size())) {
        assertTrue(rendered.contains(words), rendered + "lacks: " + words);
      }
    }
    if (!sample.rendered().isEmpty()) {
      assertEquals(sample.rendered(), all);
    }
  }

  @Test
  void everyProblemHasASample() throws IOException {
    Set<Problem> missing = EnumSet.allOf(Problem.class);
    missing.removeIf(each -> !each.isOfHaskell());
    // These are met before a file is parsed, and are tested with the package 'source'.
    missing.removeAll(EnumSet.range(Problem.CODE_NEXT_TO_COMMENT, Problem.EXPANSION_TOO_LARGE));
    // These need a linker, a command or a board, and are tested with the command line.
    missing.removeAll(
        EnumSet.of(
            Problem.MISSING_SYMBOL,
            Problem.NOT_INTERPRETED,
            Problem.NOT_ON_BOARD,
            Problem.NO_CLOCK));
    for (Sample sample : samples()) {
      sample.diagnostics().forEach(each -> missing.remove(each.problem()));
    }
    // Only the choice of a language gives the first, and the second is too long for a sample.
    assertEquals(EnumSet.of(Problem.ILL_TYPED, Problem.LONG_NUMBER), missing);
  }

  @Test
  void refusesANumberOfAMillionDigits() {
    Sample sample = Sample.parse("x = " + "7".repeat(1_000_000));
    assertEquals(List.of("1:5 LONG_NUMBER"), problems(sample.diagnostics()));
  }

  private static List<String> problems(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> place(each) + " " + each.problem()).toList();
  }

  private static String place(Diagnostic diagnostic) {
    String file = diagnostic.file().equals(MAIN_FILE) ? "" : diagnostic.file() + ":";
    return file + diagnostic.line() + ":" + diagnostic.column();
  }
}
