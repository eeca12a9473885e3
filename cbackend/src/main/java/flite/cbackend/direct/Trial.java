package flite.cbackend.direct;

import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Compiles code that runs before its value is known to be needed. It makes no call, and goes to a
 * label instead of evaluating a thunk or faulting.
 */
abstract class Trial extends Block {
  final String stop;

  Trial(Block host, CVariables locals, String stop) {
    super(host.linker, host.owner, locals);
    this.stop = stop;
  }

  /** Whether a trial can get to such a node. */
  static boolean reaches(Linker linker, Expr expr, Predicate<Expr> goal) {
    return reaches(linker, expr, goal, new HashSet<>());
  }

  /** Collects the labels from which it can. */
  private static boolean reaches(Linker linker, Expr expr, Predicate<Expr> goal, Set<Var> labels) {
    if (expr instanceof Join join) {
      if (reaches(linker, join.target(), goal, labels)) {
        labels.add(join.label());
      }
      return reaches(linker, join.body(), goal, labels);
    }
    return goal.test(expr)
        || (expr instanceof Jump jump && labels.contains(jump.label()))
        || (!stopsAt(linker, expr)
            && Trees.tails(expr).stream().anyMatch(each -> reaches(linker, each, goal, labels)));
  }

  static boolean stopsAt(Linker linker, Expr expr) {
    Expr work = expr instanceof Case match ? match.scrutinee() : expr;
    return work instanceof Operation operation
        ? !operation.signature().isPure()
        : work instanceof Table || (work instanceof Apply && !linker.program().isClosure(work));
  }

  final void stop() {
    out.line("goto %s;", stop);
  }

  @Override
  final void match(Case match, Path path) {
    if (stopsAt(linker, match)) {
      stop();
    } else {
      super.match(match, path);
    }
  }

  @Override
  final String fault(String report) {
    return "goto " + stop;
  }

  @Override
  final Path call(Case match, Apply call, Path path) {
    throw new IllegalStateException("a trial stops before a call");
  }

  @Override
  final Path enter(Case match, Path path) {
    stop();
    return path;
  }
}
