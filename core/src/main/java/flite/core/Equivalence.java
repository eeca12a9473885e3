package flite.core;

import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Jump;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import java.util.IdentityHashMap;
import java.util.List;

/** Tells whether two definitions differ only in the names of their variables. */
public final class Equivalence {
  private final IdentityHashMap<Var, Var> partners = new IdentityHashMap<>();

  private Equivalence() {}

  public static boolean holds(Definition one, Definition other) {
    if (one.equals(other)) {
      return true;
    }
    Equivalence test = new Equivalence();
    return test.pair(one.parameters(), other.parameters()) && test.match(one.body(), other.body());
  }

  /** Returns what sets a node apart from others of its form, but for variables and children. */
  public static Object head(Expr node) {
    return switch (node.form()) {
      case GLOBAL, LITERAL, REAL, TABLE, FROZEN, FAIL -> node;
      case CONSTRUCT -> ((Construct) node).constructor();
      case OPERATION -> ((Operation) node).primitive();
      case CASE ->
          List.of(
              ((Case) node).expected(),
              Trees.map(((Case) node).alternatives(), Alternative::pattern));
      case VAR, APPLY, LAMBDA, LET, LET_REC, JOIN, JUMP -> "";
    };
  }

  private boolean pair(List<Var> ours, List<Var> theirs) {
    boolean agree = ours.size() == theirs.size();
    for (int i = 0; agree && i < ours.size(); i++) {
      partners.put(ours.get(i), theirs.get(i));
      agree =
          ours.get(i).isPinned() == theirs.get(i).isPinned()
              && ours.get(i).isOneShot() == theirs.get(i).isOneShot();
    }
    return agree;
  }

  private boolean match(Expr one, Expr other) {
    if (one instanceof Var variable) {
      return other.equals(partners.get(variable));
    }
    List<Expr> ours = Trees.children(one);
    List<Expr> theirs = Trees.children(other);
    boolean agree =
        one.form() == other.form()
            && ours.size() == theirs.size()
            && head(one).equals(head(other))
            && pair(Trees.binders(one), Trees.binders(other))
            && (!(one instanceof Jump jump) || match(jump.label(), ((Jump) other).label()));
    for (int i = 0; agree && i < ours.size(); i++) {
      agree = match(ours.get(i), theirs.get(i));
    }
    return agree;
  }
}
