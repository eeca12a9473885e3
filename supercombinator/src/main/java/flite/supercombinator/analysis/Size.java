package flite.supercombinator.analysis;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.LetRec;
import flite.core.Program;
import flite.core.Trees;
import java.util.List;

/** Estimates how much code an expression makes. Atoms and faults make none of their own. */
public final class Size {
  private Size() {}

  public static int of(Expr expr) {
    if (expr.isAtom() || expr instanceof Fail) {
      return 0;
    }
    int size = ofNode(expr);
    List<Expr> children = Trees.children(expr);
    for (int i = 0; i < children.size(); i++) {
      size += of(children.get(i));
    }
    return size;
  }

  public static int of(Program program) {
    return program.definitions().values().stream().mapToInt(each -> 1 + of(each.body())).sum();
  }

  /** Returns the size of a node without its children. */
  public static int ofNode(Expr expr) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, FAIL, JOIN -> 0;
      case TABLE, FROZEN, OPERATION, LAMBDA, JUMP -> 1;
      case CONSTRUCT -> ((Construct) expr).fields().size();
      case APPLY -> 1 + ((Apply) expr).arguments().size();
      case LET -> 2;
      case LET_REC -> 2 * ((LetRec) expr).bindings().size();
      case CASE -> 1 + ((Case) expr).alternatives().size();
    };
  }
}
