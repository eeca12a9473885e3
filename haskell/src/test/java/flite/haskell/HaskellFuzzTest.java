package flite.haskell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.core.CoreChecker;
import flite.core.DeepStack;
import flite.core.WordSize;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks {@code -Drandom.count} damaged copies of the test programs, whose seeds count up from
 * {@code -Drandom.seed}. Each must be refused with a message or else give sound Core, and soon.
 */
class HaskellFuzzTest {
  private static final int COUNT = Integer.getInteger("random.count", 200);
  private static final long FIRST_SEED = Long.getLong("random.seed", 1);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Path PROGRAMS = Path.of("../cli/src/test/haskell/language");

  /** What a case expects. Its lines would soak up damage, so they are taken out. */
  private static final Pattern EXPECTATION = Pattern.compile("(?m)^-- (out|err|exit):.*\n");

  /** The text of each file, by its path within {@link #PROGRAMS}. */
  private static final Map<String, byte[]> files = new TreeMap<>();

  @BeforeAll
  static void readPrograms() throws IOException {
    try (Stream<Path> paths = Files.walk(PROGRAMS)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            PROGRAMS.relativize(path).toString().replace(File.separatorChar, '/'),
            EXPECTATION.matcher(Files.readString(path)).replaceAll("").getBytes(UTF_8));
      }
    }
    assertFalse(files.isEmpty());
  }

  static LongStream seeds() {
    return LongStream.range(FIRST_SEED, FIRST_SEED + COUNT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void damageGivesAMessageOrAProgram(long seed) {
    // The first numbers of a Random are alike for seeds that are close.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String victim = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
    Map<String, byte[]> damaged = new HashMap<>(files);
    do {
      damaged.put(victim, new Damage(random).applyTo(damaged.get(victim)));
    } while (random.nextInt(3) == 0);

    Supplier<String> report =
        () -> "seed %s, %s:%n%s".formatted(seed, victim, new String(damaged.get(victim), UTF_8));
    assertTimeoutPreemptively(
        PATIENCE,
        () -> assertDoesNotThrow(() -> DeepStack.call(() -> compile(victim, damaged)), report),
        report);
  }

  /** Takes the program that a file is part of as far as it goes, and returns its messages. */
  private static List<String> compile(String file, Map<String, byte[]> files) {
    String folder = file.substring(0, file.indexOf('/') + 1);
    String main = files.containsKey(folder + "Main.hs") ? folder + "Main.hs" : file;
    HaskellOptions options =
        new HaskellOptions(
            ImmutableList.of(folder + "lib"),
            ImmutableSet.of(),
            ImmutableMap.of("LEVEL", "2"),
            HaskellOptions.DEFAULT.mainIs());
    Sources sources = path -> Optional.ofNullable(files.get(path));
    HaskellFrontend checked =
        HaskellFrontend.check(main, files.get(main), options, sources, /* needsMain= */ true);
    if (!checked.hasErrors()) {
      CoreChecker.check(checked.link(WordSize.BITS_64).program());
    }
    return checked.diagnostics().stream().map(each -> each.render(false)).toList();
  }
}
