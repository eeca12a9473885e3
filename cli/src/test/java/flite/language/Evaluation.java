package flite.language;

import flite.core.CoreChecker;
import flite.core.DeepStack;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.testing.Core;
import flite.testing.Outcome;

/** Runs the front end's Core as it stands, with no pass in between. */
final class Evaluation {
  private Evaluation() {}

  /** Compiles the file {@code t.hs}, and checks its Core if it has any. */
  static Compilation compile(byte[] source) {
    return DeepStack.call(
        () -> {
          Compilation compilation = Frontend.compile("t.hs", source, WordSize.EITHER, Ending.AUTO);
          compilation.program().ifPresent(CoreChecker::check);
          return compilation;
        });
  }

  static Outcome run(byte[] source) {
    Compilation compilation = compile(source);
    return Core.interpret(
        compilation.program().orElseThrow(() -> new AssertionError(Core.messages(compilation))),
        "");
  }
}
