package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Clause.Branch;
import flite.frontend.bound.Qualifier;
import java.util.List;
import java.util.function.Supplier;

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
    return guards(
        clause.tests(),
        () -> lowerer.within(clause.where(), branches(clause.bodies(), 0, exit)),
        exit);
  }

  private Expr branches(List<Branch> branches, int index, Expr exit) {
    Branch branch = branches.get(index);
    Supplier<Expr> body = () -> lowerer.lower(branch.body());
    if (branch.exits() == 0 || index == branches.size() - 1) {
      return guards(branch.guards(), body, exit);
    }
    FallThrough next = FallThrough.to(branches(branches, index + 1, exit), branch.exits());
    return next.around(guards(branch.guards(), body, next.exit()));
  }

  private Expr guards(ImmutableList<Qualifier> guards, Supplier<Expr> body, Expr exit) {
    if (guards.isEmpty()) {
      return body.get();
    }
    Supplier<Expr> rest = () -> guards(guards.subList(1, guards.size()), body, exit);
    Qualifier guard = guards.get(0);
    if (guard instanceof Qualifier.Test test) {
      Expr condition = lowerer.lower(test.condition());
      return Idioms.ifThenElse(condition, rest.get(), exit, failure);
    }
    if (guard instanceof Qualifier.Declare declare) {
      return lowerer.within(declare.locals(), rest.get());
    }
    Qualifier.Draw draw = (Qualifier.Draw) guard;
    Expr source = lowerer.lower(draw.source());
    return Match.ofPattern(lowerer, draw.pattern(), rest).against(source, exit);
  }
}
