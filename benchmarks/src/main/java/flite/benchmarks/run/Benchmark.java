package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import flite.cbackend.host.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program to measure, and the optional files beside it. The program is a file, {@code NAME.hs} or
 * {@code NAME.fl}, or a folder {@code NAME} with a {@code Main}, other modules and data.
 *
 * <ul>
 *   <li>{@code NAME.out} is its right output, and {@code NAME.in} its input.
 *   <li>{@code NAME.ghc.hs} is a file's twin in Haskell, if GHC cannot take the file as it is.
 *   <li>{@code NAME.native} lists its {@link NativeMarks}.
 *   <li>{@code NAME.board.out}, {@code NAME.board.in} and {@code NAME.board.args} take the place of
 *       the others on a board, where a line such as {@code size = 13 -- board: 8} in the main file
 *       stands for {@code size = 8}.
 * </ul>
 *
 * @param path the file or the folder
 * @param arguments from {@code NAME.args}
 * @param boardArguments from {@code NAME.board.args}, or else the same
 * @param flags from {@code NAME.flags}, for the Haskell front ends of both flite and GHC
 * @param cFlags from {@code NAME.cflags}, for the desktop's C compiler
 */
public record Benchmark(
    Path path,
    ImmutableList<String> arguments,
    ImmutableList<String> boardArguments,
    ImmutableList<String> flags,
    ImmutableList<String> cFlags) {
  private static final String OUTPUT = ".out";
  private static final String TWIN = ".ghc.hs";
  private static final String INPUT = ".in";
  private static final String ARGUMENTS = ".args";
  private static final String FLAGS = ".flags";
  private static final String C_FLAGS = ".cflags";
  private static final String NATIVE = ".native";
  private static final String BOARD = ".board";
  private static final Pattern BOARD_CONSTANT =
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
    for (String suffix : List.of(INPUT, BOARD + INPUT)) {
      Optional<Path> input = beside(program, suffix);
      if (input.isPresent() && !Files.isRegularFile(input.get())) {
        throw new BenchmarkException(input.get() + ": not an ordinary file");
      }
    }
    String boardArguments =
        beside(program, BOARD + ARGUMENTS).isPresent() ? BOARD + ARGUMENTS : ARGUMENTS;
    return new Benchmark(
        program,
        words(program, ARGUMENTS),
        words(program, boardArguments),
        words(program, FLAGS),
        words(program, C_FLAGS));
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

  /** Whether it is one file that is given nothing, on a desktop or on a board. */
  boolean isPlainFile() {
    return !isHaskell()
        && arguments.isEmpty()
        && boardArguments.isEmpty()
        && boardInput().isEmpty();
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

  Optional<Path> nativeFunctions() {
    return beside(path, NATIVE);
  }

  Optional<Path> boardInput() {
    return beside(path, BOARD + INPUT).or(this::input);
  }

  /** Returns the main file for a board: a copy under {@code folder}, if its constants differ. */
  Path boardSource(Path folder) throws IOException {
    Matcher constants = boardConstants();
    if (!constants.find()) {
      return source();
    }
    Path copy = copyInto(Files.createDirectory(folder.resolve("board"))).source();
    SavedText.replace(copy, constants.replaceAll("$1$2"));
    return copy;
  }

  private Matcher boardConstants() throws IOException {
    return BOARD_CONSTANT.matcher(SavedText.read(source()));
  }

  Optional<Path> boardOutput() {
    return beside(path, BOARD + OUTPUT);
  }

  Optional<Path> expectedBoardOutput() throws IOException {
    boolean sameInput = !boardConstants().find();
    return boardOutput().or(() -> expectedOutput().filter(file -> sameInput));
  }

  /** Copies the program and the files beside it into {@code folder}, and returns the copy. */
  Benchmark copyInto(Path folder) throws IOException {
    Stream<Path> companions =
        Stream.of(
                TWIN,
                OUTPUT,
                INPUT,
                ARGUMENTS,
                FLAGS,
                C_FLAGS,
                NATIVE,
                BOARD + OUTPUT,
                BOARD + INPUT,
                BOARD + ARGUMENTS)
            .flatMap(suffix -> beside(path, suffix).stream());
    for (Path each : Stream.concat(Stream.of(path), companions).toList()) {
      FileTree.copy(each, folder.resolve(each.getFileName()));
    }
    return read(folder.resolve(path.getFileName()));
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
