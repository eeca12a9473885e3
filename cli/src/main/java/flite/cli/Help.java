package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What {@code --help} and {@code --version} print. */
final class Help {
  private Help() {}

  static String overview() {
    return """
        flite compiles Haskell, and its untyped subset F-lite, to one portable C file.

        Usage: flite COMMAND [OPTION...] FILE

        Commands:
        %s
        FILE may be - for standard input. 'flite COMMAND --help' lists a command's options.
        run, build and size link any C-FILE (.c, .S, .o or .a) that stands beside FILE.

        Example:
          echo 'main = print (sum [1..100])' | flite run -

        York's command line works too: flite [-v | -c | -d] [-h[N]] [-i[N]] [-s] FILE
        """
        .formatted(table(Arrays.asList(Command.values()), Command::word, Command::summary));
  }

  static String on(Command command) {
    return """
        flite %s: %s.

        Usage: flite %1$s [OPTION...] %s

        Options:
        %s
        Example:
          %s
        """
        .formatted(
            command.word(),
            command.summary(),
            command.operands().synopsis,
            table(command.flags().asList(), Flag::synopsis, Flag::description),
            command.example());
  }

  static String version() {
    try {
      return "flite " + Resources.toString(Resources.getResource(Help.class, "version.txt"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> String table(
      List<T> rows, Function<T, String> term, Function<T, String> meaning) {
    int width = rows.stream().map(term).mapToInt(String::length).max().orElse(0) + 2;
    return rows.stream()
        .map(row -> "  " + Strings.padEnd(term.apply(row), width, ' ') + meaning.apply(row) + "\n")
        .collect(joining());
  }
}
