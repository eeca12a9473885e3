package flite.benchmarks.run;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Turns the names in {@code NAME.native} into a pragma at the end of the main file, in a copy of
 * the program, so that the other engines measure a source without it.
 *
 * <pre>step Geometry.Ray.hit   ==>   {-# NATIVE step, Geometry.Ray.hit #-}</pre>
 */
final class NativeMarks {
  private static final Splitter NAMES = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private NativeMarks() {}

  /** Makes the copy in {@code folder}, and returns it. */
  static Benchmark markedCopy(Benchmark benchmark, Path folder) throws IOException {
    String names =
        String.join(", ", NAMES.split(SavedText.read(benchmark.nativeFunctions().orElseThrow())));
    Benchmark copy = benchmark.copyInto(folder);
    Path main = copy.source();
    String margin = main.toString().endsWith(".lhs") ? "> " : "";
    SavedText.replace(
        main, "%s\n\n%s{-# NATIVE %s #-}\n".formatted(SavedText.read(main), margin, names));
    return copy;
  }

  /** flite only warns of a pragma that it cannot use, and plain bytecode would pass for mixed. */
  static void checkObeyed(String diagnostics) {
    if (diagnostics.contains("NATIVE is ignored") || diagnostics.contains("{-# NATIVE")) {
      throw new BenchmarkException("a NATIVE pragma is not obeyed\n" + diagnostics.strip());
    }
  }
}
