package flite.supercombinator.interpreter;

import flite.core.DeepStack;
import flite.core.Program;
import flite.supercombinator.interpreter.StreamWorld.Keeping;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/**
 * Runs any valid Core that calls no C, by plain lazy evaluation. The other engines must agree with
 * this one.
 */
public final class Interpreter {
  /**
   * How a program is started.
   *
   * @param arguments start with the program's name
   * @param isInteractive whether someone watches its output on a terminal
   */
  public record Invocation(
      List<String> arguments, Map<String, String> environment, boolean isInteractive) {}

  private Interpreter() {}

  /** Runs a program that has no arguments and no variables. */
  public static int run(
      Program program, InputStream in, OutputStream out, OutputStream err, Limits limits) {
    return run(
        program,
        in,
        out,
        err,
        limits,
        new Invocation(List.of("main"), Map.of(), /* isInteractive= */ false));
  }

  /**
   * Runs the program, and returns its exit code. A fault is reported on {@code err}. Output is
   * buffered here, and a failed write is noticed only if {@code out} throws.
   */
  public static int run(
      Program program,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Limits limits,
      Invocation invocation) {
    Keeping ofHaskell = invocation.isInteractive() ? Keeping.EACH_LINE : Keeping.IN_BLOCKS;
    StreamWorld console =
        new StreamWorld(
            program.pool(), program.isTyped() ? ofHaskell : Keeping.EACH_BYTE, in, out, err);
    OperatingSystem system =
        new OperatingSystem(console, err, invocation.arguments(), invocation.environment());
    Effects effects = new Effects(console, system, program, limits.heapBytes());
    try {
      try {
        new Evaluator(effects, program.arithmetic(), limits)
            .run(() -> DeepStack.call(() -> Resolver.resolve(program)));
      } catch (Stop stop) {
        if (effects.exitCode().isEmpty()) {
          throw stop;
        }
      } finally {
        system.closeAll();
      }
      console.flush();
      return effects.exitCode().orElse(0);
    } catch (Stop stop) {
      if (stop.exitCode() != 0) {
        console.report(String.valueOf(stop.getMessage()));
      }
      return stop.exitCode();
    }
  }
}
