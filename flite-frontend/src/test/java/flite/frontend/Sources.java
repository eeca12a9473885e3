package flite.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Compiles the texts of tests, as the file {@code t.hs}. */
final class Sources {
  private Sources() {}

  static Compilation compile(byte[] source, WordSize wordSize) {
    return DeepStack.call(() -> Frontend.compile("t.hs", source, wordSize, Ending.NEVER));
  }

  static Compilation compile(String source) {
    return compile(source.getBytes(UTF_8), WordSize.EITHER);
  }

  static Program program(String source) {
    Compilation compilation = compile(source);
    assertTrue(compilation.program().isPresent(), () -> compilation.diagnostics().toString());
    return compilation.program().get();
  }

  /** Returns each diagnostic as its line, column and problem. */
  static List<String> problems(Compilation compilation) {
    return compilation.diagnostics().stream()
        .map(each -> each.line() + ":" + each.column() + " " + each.problem())
        .toList();
  }

  static List<String> problems(String source) {
    return problems(compile(source));
  }

  static String repeat(int count, String separator, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining(separator));
  }
}
