package flite.cli;

import com.google.common.collect.ImmutableList;
import flite.cbackend.Grouping;
import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.ToolException;
import flite.cbackend.host.UserObjects;
import flite.core.Trees;
import flite.core.WordSize;
import flite.supercombinator.Pipeline.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The machine that flite itself runs on. */
final class Desktop implements Target {
  private static final int SIGILL = 4;
  private static final int SIGKILL = 9;
  private static final int SIGSEGV = 11;

  /** Gives a program whose main is in C the desktop's console, clock and ports. */
  private static final String AS_BOARD = "-DFLITE_DESKTOP_BOARD";

  private final CCompiler compiler;

  private Desktop(CCompiler compiler) {
    this.compiler = compiler;
  }

  static Desktop of(Arguments arguments, Console console) {
    List<String> flags =
        arguments.goal() == Goal.SIZE ? CCompiler.SIZE_FLAGS : CCompiler.SPEED_FLAGS;
    try {
      return new Desktop(CCompiler.forHost(arguments.value(Flag.CC), flags, console.environment()));
    } catch (IllegalArgumentException e) {
      throw Failure.usage("cannot make sense of --cc, CC or CFLAGS: " + e.getMessage());
    }
  }

  @Override
  public String suffix() {
    return "";
  }

  @Override
  public List<String> recipe() {
    return ImmutableList.<String>builder()
        .addAll(compiler.command())
        .addAll(compiler.flags())
        .build();
  }

  @Override
  public WordSize wordSize() {
    return compiler.isKnownToTarget64Bits() ? WordSize.BITS_64 : WordSize.EITHER;
  }

  @Override
  public Grouping grouping() {
    return compiler.grouping();
  }

  @Override
  public CCompiler compilerOfUserCode() {
    return compiler;
  }

  @Override
  public void build(String c, UserObjects user, Path image) throws IOException {
    compiler.withFlags(List.of(AS_BOARD)).build(c, user, image);
  }

  @Override
  public int run(Path image, List<String> arguments, Map<String, String> variables) {
    if (!Files.isExecutable(image)) {
      throw new ToolException(
          "cannot run programs in %s; set TMPDIR to a folder that allows it"
              .formatted(System.getProperty("java.io.tmpdir")));
    }
    ProcessBuilder builder =
        new ProcessBuilder(Trees.concat(List.of(image.toString()), arguments)).inheritIO();
    builder.environment().putAll(variables);
    Path mark = image.resolveSibling("exited");
    builder.environment().put("FLITE_EXIT_MARK", mark.toString());
    int status = Child.run(builder);
    int signal = Files.exists(mark) ? 0 : status - Child.SIGNALLED;
    if (signal == SIGKILL) {
      throw new Failure(
          ExitCode.MEMORY,
          "the program was killed, perhaps for want of memory; --heap sets a lower limit");
    }
    if (signal >= SIGILL && signal <= SIGSEGV) {
      throw new Crash(signal);
    }
    return status;
  }
}
