package flite.frontend.lower;

import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Clause.Branch;
import flite.frontend.bound.Qualifier;
import java.util.List;

/**
 * Lowers the right side of a clause whose patterns have matched.
 *
 * <pre>| a = x | b = y   ==>   if a then x else if b then y else (fall through)</pre>
 *
 * @param failure the fault for a condition that is neither {@code True} nor {@code False}
 */
record Guards(Lowerer lowerer, Fail failure) {

  /** Returns the clause's code, which has {@code exit} in {@link Clause#exits} places. */
  Expr rightSide(Clause clause, Expr exit) {
    return lowerer.within(clause.where(), branches(clause.bodies(), 0, exit));
  }

  private Expr branches(List<Branch> branches, int index, Expr exit) {
    Branch branch = branches.get(index);
    if (branch.exits() == 0 || index == branches.size() - 1) {
      return guards(branch, 0, exit);
    }
    FallThrough next = FallThrough.to(branches(branches, index + 1, exit), branch.exits());
    return next.around(guards(branch, 0, next.exit()));
  }

  private Expr guards(Branch branch, int index, Expr exit) {
    if (index == branch.guards().size()) {
      return lowerer.lower(branch.body());
    }
    Qualifier guard = branch.guards().get(index);
    if (guard instanceof Qualifier.Test test) {
      Expr condition = lowerer.lower(test.condition());
      return Idioms.ifThenElse(condition, guards(branch, index + 1, exit), exit, failure);
    }
    if (guard instanceof Qualifier.Declare declare) {
      return lowerer.within(declare.locals(), guards(branch, index + 1, exit));
    }
    Qualifier.Draw draw = (Qualifier.Draw) guard;
    Expr source = lowerer.lower(draw.source());
    return Match.ofPattern(lowerer, draw.pattern(), () -> guards(branch, index + 1, exit))
        .against(source, exit);
  }
}
