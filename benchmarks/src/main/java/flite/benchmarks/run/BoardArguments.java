package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import flite.cbackend.writer.CWriter;
import flite.runtime.RuntimeFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives arguments to a program on a board, where {@code getArgs} would find none.
 *
 * <p>They join the finished C file, so flite's optimiser never sees them, and the program reads
 * them through the same library code as on a desktop.
 */
final class BoardArguments {
  private BoardArguments() {}

  /** Returns the C file as it is if there are no arguments, or if the program asks for none. */
  static String addTo(String c, String programName, List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      return c;
    }
    String texts =
        Stream.concat(Stream.of(programName), arguments.stream())
            .map(CWriter::stringLiteral)
            .collect(joining(", "));
    String finder =
        Resources.toString(Resources.getResource(BoardArguments.class, "arguments.c"), UTF_8);
    String stubs = RuntimeFile.FREESTANDING_NO_ENVIRONMENT.text();
    return c.replace(stubs, stubs + "#define ARGUMENT_TEXTS " + texts + "\n" + finder);
  }
}
