package flite.benchmarks.run;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program to measure: {@code NAME.hs} or {@code NAME.fl}, and the optional files beside it.
 *
 * <ul>
 *   <li>{@code NAME.out} is its right output.
 *   <li>{@code NAME.ghc.hs} is its twin in Haskell, for a program that GHC cannot take as it is.
 *   <li>{@code NAME.board.out} is its right output on a board, where a line such as {@code size =
 *       13 -- board: 8} stands for {@code size = 8}.
 * </ul>
 */
public record Benchmark(Path source) {
  private static final String OUTPUT = ".out";
  private static final String BOARD_OUTPUT = ".board.out";
  private static final String TWIN = ".ghc.hs";
  private static final Pattern BOARD_INPUT =
      Pattern.compile("^(\\h*[\\w']+\\h*=).*--\\h*board:(.*)$", Pattern.MULTILINE);

  /** Returns the programs of a folder that have these names, or all of them if none is given. */
  public static ImmutableList<Benchmark> in(Path folder, List<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BenchmarkException("'" + folder + "' is not a folder");
    }
    TreeMap<String, Benchmark> all = new TreeMap<>();
    for (Path file : MoreFiles.listFiles(folder)) {
      Benchmark benchmark = new Benchmark(file);
      if (isProgram(file) && all.put(benchmark.name(), benchmark) != null) {
        throw new BenchmarkException(
            "'%s' has two programs called '%s'".formatted(folder, benchmark.name()));
      }
    }
    if (all.isEmpty()) {
      throw new BenchmarkException("'" + folder + "' has no programs (NAME.hs or NAME.fl)");
    }
    for (String name : names) {
      if (!all.containsKey(name)) {
        throw new BenchmarkException(
            "'%s' has no program '%s'; it has %s"
                .formatted(folder, name, String.join(", ", all.keySet())));
      }
    }
    return all.values().stream()
        .filter(benchmark -> names.isEmpty() || names.contains(benchmark.name()))
        .collect(toImmutableList());
  }

  private static boolean isProgram(Path file) {
    String name = file.getFileName().toString();
    return (name.endsWith(".hs") || name.endsWith(".fl"))
        && !name.endsWith(TWIN)
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }

  public String name() {
    return MoreFiles.getNameWithoutExtension(source);
  }

  Path haskellSource() {
    return beside(TWIN).orElse(source);
  }

  Optional<Path> expectedOutput() {
    return beside(OUTPUT);
  }

  String boardText() throws IOException {
    return BOARD_INPUT.matcher(SavedText.read(source)).replaceAll("$1$2");
  }

  Optional<Path> expectedBoardOutput() throws IOException {
    boolean sameInput = !BOARD_INPUT.matcher(SavedText.read(source)).find();
    return beside(BOARD_OUTPUT).or(() -> expectedOutput().filter(file -> sameInput));
  }

  /** Every file that a run on a desktop reads. */
  ImmutableList<Path> files() {
    return Stream.of(Optional.of(source), beside(TWIN), expectedOutput())
        .flatMap(Optional::stream)
        .collect(toImmutableList());
  }

  private Optional<Path> beside(String suffix) {
    return Optional.of(source.resolveSibling(name() + suffix)).filter(Files::exists);
  }
}
