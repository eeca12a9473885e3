package flite.random.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import flite.core.Program;
import flite.core.WordSize;
import flite.haskell.HaskellFrontend;
import flite.haskell.HaskellOptions;
import flite.random.Comparison;
import flite.random.Generator;
import flite.random.Sample;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.SplittableRandom;

/** Makes a random Haskell program, and takes it through our front end. */
final class TypedProgram {
  static final String COMMON_FILE = "Common.hs";
  static final String COMMON = readCommon();

  private TypedProgram() {}

  static Sample generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    HaskellDialect dialect = HaskellDialect.choose(random);
    // "flite c" leaves the word size open, and "flite build" fixes it.
    WordSize size = seed % 2 == 0 ? WordSize.EITHER : WordSize.BITS_64;
    return new Sample(seed, size, size, dialect, Generator.program(random, dialect));
  }

  /** Returns the same program, as with {@code --word-size 32}. */
  static Sample narrow(Sample sample) {
    return new Sample(
        sample.seed(), WordSize.BITS_32, WordSize.BITS_32, sample.dialect(), sample.program());
  }

  static HaskellFrontend check(String source) {
    return HaskellFrontend.check(
        "Main.hs",
        source.getBytes(UTF_8),
        HaskellOptions.DEFAULT,
        path -> path.endsWith(COMMON_FILE) ? Optional.of(COMMON.getBytes(UTF_8)) : Optional.empty(),
        /* needsMain= */ true);
  }

  static String messages(HaskellFrontend checked) {
    return checked.diagnostics().stream().map(each -> each.render(false)).collect(joining());
  }

  /** Returns nothing if we refuse the program. */
  static Optional<Comparison> compare(Sample sample) {
    HaskellFrontend checked = check(sample.program().text());
    if (!checked.isProgram()) {
      return Optional.empty();
    }
    Program core = checked.link(sample.compiledFor()).program();
    return Optional.of(new Comparison(sample, core));
  }

  private static String readCommon() {
    try {
      return Resources.toString(Resources.getResource(TypedProgram.class, COMMON_FILE), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
