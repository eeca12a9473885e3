package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the returns of one block. In units they all pass through one jump by number, which is slow
 * and hard to predict. So there a function that calls itself first looks for its own frames:
 *
 * <pre>f_return: if (sp[0] == CODE(r1)) goto r1; if (sp[0] == CODE(r2)) goto r2; RETURN();</pre>
 */
final class Returns {
  private static final int MOST_GUESSES = 3;

  private final CWriter out;
  private final Global owner;
  private final List<Code> ownFrames = new ArrayList<>();
  private @Nullable String guessing;
  private boolean isUsed;

  Returns(CWriter out, Global owner) {
    this.out = out;
    this.owner = owner;
  }

  /** Has the returns of a function go to this label, if it has a few frames of its own to guess. */
  void guessAt(String label, Definition function) {
    long calls =
        Trees.all(function.body(), Case.class).stream()
            .filter(each -> callsOwner(each.scrutinee()))
            .count();
    if (calls > 0 && calls <= MOST_GUESSES) {
      guessing = label;
    }
  }

  private boolean callsOwner(Expr expr) {
    return expr instanceof Apply call && call.function().equals(owner);
  }

  void notePush(Code frame, Apply call) {
    if (callsOwner(call)) {
      ownFrames.add(frame);
    }
  }

  /** Returns the value in {@code node}. */
  void write() {
    if (guessing == null) {
      out.line("RETURN();");
    } else {
      out.line("goto %s;", guessing);
      isUsed = true;
    }
  }

  void finish() {
    if (guessing != null && isUsed) {
      out.label(guessing);
      ownFrames.forEach(each -> out.line("if (sp[0] == CODE(%1$s)) goto %1$s;", each.label()));
      out.line("RETURN();");
    }
  }
}
