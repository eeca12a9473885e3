package flite.cli;

import flite.cbackend.Grouping;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.UserObjects;
import flite.core.WordSize;
import flite.fpga.profile.Board;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a program runs: it knows how to build an image from the C file, and how to run that. */
interface Target {

  /** What the default name of an image ends with. */
  String suffix();

  /**
   * Returns all that shapes an image besides the C file, for the cache's key. Words that name files
   * stand for those files' present state too.
   */
  List<String> recipe();

  /** Returns the width of its words, which is left open if only the C compiler can tell. */
  WordSize wordSize();

  default Optional<Board> board() {
    return Optional.empty();
  }

  Grouping grouping();

  CCompiler compilerOfUserCode();

  void build(String c, UserObjects user, Path image) throws IOException;

  /** Writes what {@link #build} has made, in the form that the output's name asks for. */
  default void deliver(byte[] image, OutputFile output) {
    output.write(image, /* executable= */ true);
  }

  /** Runs an image on our own standard streams, with more variables. Returns its exit code. */
  int run(Path image, List<String> arguments, Map<String, String> variables) throws IOException;
}
