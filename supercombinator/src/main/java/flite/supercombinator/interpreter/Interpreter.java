package flite.supercombinator.interpreter;

import flite.core.DeepStack;
import flite.core.Program;
import java.io.InputStream;
import java.io.OutputStream;

/** Runs any valid Core by plain lazy evaluation. The other engines must agree with this one. */
public final class Interpreter {
  private Interpreter() {}

  /**
   * Runs the program, and returns its exit code. A fault is reported on {@code err}. Output is
   * buffered here, and a failed write is noticed only if {@code out} throws.
   */
  public static int run(
      Program program, InputStream in, OutputStream out, OutputStream err, Limits limits) {
    StreamWorld console = new StreamWorld(program.pool(), in, out, err);
    try {
      new Evaluator(console, program.wordSize(), limits)
          .run(() -> DeepStack.call(() -> Resolver.resolve(program)));
      console.flush();
      return 0;
    } catch (Stop stop) {
      if (stop.exitCode() != 0) {
        console.report(String.valueOf(stop.getMessage()));
      }
      return stop.exitCode();
    }
  }
}
