package flite.cbackend.bytecode;

import flite.cbackend.direct.Liveness;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Trees;
import java.util.List;

/** Finds whether bytes can name all the slots that a definition's routines would need. */
final class Width {
  /**
   * The most variables that may be live at once, with those that the next step binds or mentions.
   * As many slots again may be needed for constants, and a few for steps on the way.
   */
  private static final int MOST = 112;

  private Width() {}

  static boolean suits(Definition definition, Liveness liveness) {
    liveness.of(definition.body());
    return definition.arity() <= MOST && suits(definition.body(), liveness);
  }

  private static boolean suits(Expr expr, Liveness liveness) {
    List<Expr> children = Trees.children(expr);
    int others =
        expr instanceof Case match
            ? match.alternatives().stream().mapToInt(it -> it.fields().size()).max().orElse(0)
            : Trees.binders(expr).size() + children.size();
    return Liveness.variables(liveness.of(expr)).size() + others <= MOST
        && children.stream().allMatch(each -> each.isAtom() || suits(each, liveness));
  }
}
