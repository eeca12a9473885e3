package flite.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.interpreter.Interpreter;
import flite.supercombinator.interpreter.Limits;
import flite.supercombinator.reroll.Rerolling;
import flite.supercombinator.reroll.Thresholds;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Locale;

/** Brings a test program to Core, as its flags ask, and interprets Core. */
public final class Core {
  private Core() {}

  public static Compilation compile(TestProgram test) {
    WordSize size =
        test.option("--word-size")
            .map(bits -> WordSize.valueOf("BITS_" + bits))
            .orElse(WordSize.EITHER);
    Ending ending = Ending.valueOf(test.option("--result").orElse("auto").toUpperCase(Locale.ROOT));
    return DeepStack.call(() -> Frontend.compile(test.name(), test.bytes(), size, ending));
  }

  /** Returns the Core of a program that must have no errors. */
  public static Program of(TestProgram test) {
    Compilation compilation = compile(test);
    return compilation.program().orElseThrow(() -> new AssertionError(messages(compilation)));
  }

  /**
   * Turns into data all that can be, however short. What counts as one part changes where the cuts
   * fall, so it is worth varying. With an odd size, constants are packed too.
   */
  public static Program rerolled(Program program, int part) {
    Thresholds eager = new Thresholds(0, 0, part % 2 == 0 ? Integer.MAX_VALUE : 0, part, 1);
    return DeepStack.call(() -> Rerolling.reroll(program, eager));
  }

  public static String messages(Compilation compilation) {
    return compilation.diagnostics().stream().map(each -> each.render(false)).collect(joining());
  }

  public static Outcome interpret(Program program, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Interpreter.run(program, new ByteArrayInputStream(input), out, err, Limits.DEFAULT);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Outcome interpret(Program program, String input) {
    return interpret(program, input.getBytes(UTF_8));
  }
}
