package flite.supercombinator.lift;

import com.google.common.base.Suppliers;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Demands;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.Size;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Makes a constant of a call that depends on its function's arguments only through a choice, for
 * each branch of that choice that is itself constant.
 *
 * <pre>
 * solve (if fast then small else read s)   ==>   if fast then k else solve (read s);  k = solve small
 * </pre>
 *
 * The call must be sure to make the choice. Expects supercombinator form.
 */
public final class ChoiceFloater {
  private static final int MOST_BRANCHES = 4;
  private static final int LARGEST_CALL = 20;

  private final SharedWork work;

  /** Few programs have such a call, and the others need not pay for this analysis. */
  private final Supplier<Demands> demands;

  private ChoiceFloater(Program program) {
    this.work = new SharedWork(program);
    this.demands = Suppliers.memoize(() -> new Demands(program, new Flow(program)));
  }

  public static Program floatOut(Program program) {
    if (!program.isTyped()) {
      return program;
    }
    ChoiceFloater pass = new ChoiceFloater(program);
    return pass.work.rewrite(pass::rewrite);
  }

  private Expr rewrite(Expr expr) {
    if (!(expr instanceof Let let)) {
      return Trees.mapChildren(expr, this::rewrite);
    }
    Var variable = let.variable();
    if (work.isClosed(variable, let.value())) {
      work.noteClosed(variable, let.value());
      return new Let(variable, let.value(), rewrite(let.body()));
    }
    Expr value = rewrite(let.value());
    return isWorthSplitting(variable, value, let.body())
        ? split(variable, value, let.body())
        : new Let(variable, value, rewrite(let.body()));
  }

  private boolean isWorthSplitting(Var variable, Expr choice, Expr call) {
    List<Expr> branches = Trees.leaves(choice).stream().filter(ChoiceFloater::isBranch).toList();
    return branches.size() > 1
        && branches.size() <= MOST_BRANCHES
        && !variable.isPinned()
        && branches.stream().anyMatch(each -> work.isClosed(variable, each))
        && Size.of(call) <= LARGEST_CALL
        && work.isClosedBut(Set.of(variable), call)
        && work.isWorthSharing(call)
        && demands.get().ofLetBody(variable).strict().contains(variable);
  }

  private static boolean isBranch(Expr leaf) {
    return !(leaf instanceof Fail || leaf instanceof Jump);
  }

  private Expr split(Var variable, Expr choice, Expr call) {
    if (!Trees.tails(choice).isEmpty()) {
      return Trees.mapTails(choice, UnaryOperator.identity(), tail -> split(variable, tail, call));
    }
    if (!isBranch(choice)) {
      return choice;
    }
    Renamer renamer = new Renamer();
    Expr copy = new Let(renamer.bind(variable), choice, renamer.copy(call));
    return work.isClosed(variable, choice) ? work.share(variable, copy) : copy;
  }
}
