package flite.supercombinator.interpreter;

import flite.core.DeepStack;
import flite.core.Program;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Runs any valid Core by plain lazy evaluation. The other engines must agree with this one. */
public final class Interpreter {
  private Interpreter() {}

  /** Runs a program that has no arguments and no variables. */
  public static int run(
      Program program, InputStream in, OutputStream out, OutputStream err, Limits limits) {
    return run(program, in, out, err, limits, List.of("main"), Map.of());
  }

  /**
   * Runs the program, and returns its exit code. A fault is reported on {@code err}. Output is
   * buffered here, and a failed write is noticed only if {@code out} throws.
   *
   * @param arguments start with the program's name
   */
  public static int run(
      Program program,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Limits limits,
      List<String> arguments,
      Map<String, String> environment) {
    StreamWorld console = new StreamWorld(program.pool(), in, out, err);
    OperatingSystem system = new OperatingSystem(console, err, arguments, environment);
    Effects effects = new Effects(console, system, program.arithmetic(), limits.heapBytes());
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
