package flite.benchmarks.run;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks every output of one program against its expected output, or else against its first.
 *
 * <p>Outputs are compared line by line, since editors change line endings and add a last one.
 */
final class OutputCheck {
  private static final int MOST_SHOWN = 70;
  private static final int CONTEXT = 20;

  private record Expectation(String source, List<String> lines) {}

  private @Nullable Expectation expectation;

  OutputCheck(Optional<Path> expected) throws IOException {
    if (expected.isPresent()) {
      Path file = expected.get();
      expectation = new Expectation(file.toString(), SavedText.read(file).lines().toList());
    }
  }

  boolean hasExpectation() {
    return expectation != null;
  }

  /** Throws unless {@code output}, from a run on {@code engine}, is right. */
  void accept(Engine engine, String output) {
    List<String> found = output.lines().toList();
    if (expectation == null) {
      expectation = new Expectation("the first output on " + engine.label(), found);
    }
    List<String> wanted = expectation.lines();
    if (found.equals(wanted)) {
      return;
    }
    int line = 0;
    while (line < Math.min(wanted.size(), found.size())
        && wanted.get(line).equals(found.get(line))) {
      line++;
    }
    int same = Strings.commonPrefix(lineOf(wanted, line), lineOf(found, line)).length();
    int from = same < MOST_SHOWN - CONTEXT ? 0 : same - CONTEXT;
    throw new BenchmarkException(
        "the output differs at line %s from %s\n  expected: %s\n  found:    %s"
            .formatted(
                line + 1,
                expectation.source(),
                excerpt(lineOf(wanted, line), from),
                excerpt(lineOf(found, line), from)));
  }

  private static String lineOf(List<String> lines, int index) {
    return index < lines.size() ? '"' + lines.get(index) + '"' : "the end of the output";
  }

  private static String excerpt(String line, int from) {
    return (from > 0 ? "..." : "") + Ascii.truncate(line.substring(from), MOST_SHOWN, "...");
  }
}
