package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import flite.cbackend.host.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program to measure, and the optional files beside it. The program is a file, {@code NAME.hs} or
 * {@code NAME.fl}, or a folder {@code NAME} with a {@code Main}, other modules and data.
 *
 * <ul>
 *   <li>{@code NAME.out} is its right output, and {@code NAME.in} its input.
 *   <li>{@code NAME.ghc.hs} is a file's twin in Haskell, if GHC cannot take the file as it is.
 *   <li>{@code NAME.board.out} is its right output on a board, where a line such as {@code size =
 *       13 -- board: 8} stands for {@code size = 8}.
 * </ul>
 *
 * @param path the file or the folder
 * @param arguments from {@code NAME.args}
 * @param flags from {@code NAME.flags}, for the Haskell front ends of both flite and GHC
 * @param cFlags from {@code NAME.cflags}, for the desktop's C compiler
 */
public record Benchmark(
    Path path,
    ImmutableList<String> arguments,
    ImmutableList<String> flags,
    ImmutableList<String> cFlags) {
  private static final String OUTPUT = ".out";
  private static final String BOARD_OUTPUT = ".board.out";
  private static final String TWIN = ".ghc.hs";
  private static final String INPUT = ".in";
  private static final String ARGUMENTS = ".args";
  private static final String FLAGS = ".flags";
  private static final String C_FLAGS = ".cflags";
  private static final Pattern BOARD_INPUT =
      Pattern.compile("^(\\h*[\\w']+\\h*=).*--\\h*board:(.*)$", Pattern.MULTILINE);

  static boolean isProgram(Path path) {
    String name = path.getFileName().toString();
    boolean isSource = (name.endsWith(".hs") || name.endsWith(".fl")) && !name.endsWith(TWIN);
    return !name.startsWith(".")
        && (Files.isRegularFile(path) ? isSource : mainIn(path).isPresent());
  }

  static String nameOf(Path program) {
    return Files.isDirectory(program)
        ? program.getFileName().toString()
        : MoreFiles.getNameWithoutExtension(program);
  }

  static Benchmark read(Path program) throws IOException {
    Optional<Path> input = beside(program, INPUT);
    if (input.isPresent() && !Files.isRegularFile(input.get())) {
      throw new BenchmarkException(input.get() + ": not an ordinary file");
    }
    return new Benchmark(
        program, words(program, ARGUMENTS), words(program, FLAGS), words(program, C_FLAGS));
  }

  private static ImmutableList<String> words(Path program, String suffix) throws IOException {
    Optional<Path> file = beside(program, suffix);
    if (file.isEmpty()) {
      return ImmutableList.of();
    }
    String text = SavedText.read(file.get());
    if (text.indexOf('\0') >= 0) {
      throw new BenchmarkException(file.get() + ": holds a NUL character; save it as UTF-8");
    }
    try {
      return ShellWords.split(text);
    } catch (IllegalArgumentException e) {
      throw new BenchmarkException((file.get() + ": " + e.getMessage()).strip());
    }
  }

  public String name() {
    return nameOf(path);
  }

  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  /** Whether it is Haskell whatever its text says. */
  boolean isHaskell() {
    return isFolder() || !flags.isEmpty();
  }

  /** The file that defines {@code main}. */
  Path source() {
    return mainIn(path).orElse(path);
  }

  /** Starts a command where the paths in the program's flags have their meaning. */
  ProcessBuilder buildProcess(List<String> command) {
    return new ProcessBuilder(command).directory(isFolder() ? path.toFile() : null);
  }

  Optional<Path> twin() {
    return beside(path, TWIN);
  }

  Optional<Path> input() {
    return beside(path, INPUT);
  }

  Optional<Path> expectedOutput() {
    return beside(path, OUTPUT);
  }

  String boardText() throws IOException {
    return BOARD_INPUT.matcher(SavedText.read(source())).replaceAll("$1$2");
  }

  Optional<Path> expectedBoardOutput() throws IOException {
    boolean sameInput = !BOARD_INPUT.matcher(SavedText.read(source())).find();
    return beside(path, BOARD_OUTPUT).or(() -> expectedOutput().filter(file -> sameInput));
  }

  /** Copies into {@code folder} all that a run on a desktop reads. */
  void copyInto(Path folder) throws IOException {
    Stream<Path> companions =
        Stream.of(TWIN, OUTPUT, INPUT, ARGUMENTS, FLAGS, C_FLAGS)
            .flatMap(suffix -> beside(path, suffix).stream());
    for (Path each : Stream.concat(Stream.of(path), companions).toList()) {
      FileTree.copy(each, folder.resolve(each.getFileName()));
    }
  }

  private static Optional<Path> mainIn(Path folder) {
    return Stream.of("Main.hs", "Main.lhs")
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<Path> beside(Path program, String suffix) {
    return Optional.of(program.resolveSibling(nameOf(program) + suffix)).filter(Files::exists);
  }
}
