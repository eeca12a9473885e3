package flite.benchmarks.run;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Measures what must be stored of an executable, or of a board's image. */
final class StoredSize {
  private static final Tool SIZE =
      new Tool(List.of("size"), "Install binutils (Debian, Ubuntu: apt install binutils).");

  private StoredSize() {}

  /** Instructions, constants and initialised data: the first two figures that "size" gives. */
  static long of(Path program) {
    return Splitter.on(CharMatcher.whitespace())
        .splitToStream(SIZE.run(program.toString()))
        .map(Longs::tryParse)
        .filter(Objects::nonNull)
        .limit(2)
        .mapToLong(Long::longValue)
        .sum();
  }
}
