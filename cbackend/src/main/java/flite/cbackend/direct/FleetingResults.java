package flite.cbackend.direct;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the functions whose result every caller takes apart at once, and then drops.
 *
 * <pre>case divMod x y of (q, r) -> ...</pre>
 *
 * Such a result need not be in the heap. It is built in the array of arguments, which is idle
 * during a return, and the caller reads it like any other object.
 */
final class FleetingResults {
  private final Program program;
  private final Liveness liveness;

  /** The definitions whose result someone may keep, before tail calls have been followed. */
  private final Set<Global> exposed = new HashSet<>();

  private final SetMultimap<Global, Global> tailCallees = LinkedHashMultimap.create();
  private final Set<Global> kept;

  /** An interpreter needs the array for itself, so it counts as keeping every result. */
  FleetingResults(Program program, Liveness liveness, Predicate<Global> isInterpreted) {
    this.program = program;
    this.liveness = liveness;
    exposed.add(program.entry());
    for (Definition each : program.definitions().values()) {
      liveness.of(each.body());
      survey(each.body(), each.name());
      if (isInterpreted.test(each.name())) {
        exposed.addAll(each.mentions());
      }
    }
    kept = ImmutableSet.copyOf(Traverser.forGraph(tailCallees::get).breadthFirst(exposed));
  }

  boolean isFleeting(Global function) {
    return !kept.contains(function);
  }

  /** Takes an expression that gives the result of a definition. */
  private void survey(Expr expr, Global owner) {
    if (program.isCall(expr)) {
      tailCallees.put(owner, program.calleeOf(expr).name());
      surveyArguments((Apply) expr);
    } else if (expr instanceof Global name) {
      exposed.add(name);
    } else if (expr instanceof Case match && program.isCall(match.scrutinee()) && drops(match)) {
      surveyArguments((Apply) match.scrutinee());
      Trees.branches(match).forEach(each -> survey(each, owner));
    } else {
      List<Expr> tails = Trees.tails(expr);
      List<Expr> children = Trees.children(expr);
      children.subList(0, children.size() - tails.size()).forEach(this::surveyKept);
      tails.forEach(each -> survey(each, owner));
    }
  }

  private void surveyArguments(Apply call) {
    call.arguments().forEach(this::surveyKept);
  }

  /** A value that may be kept counts as a result of the program. */
  private void surveyKept(Expr expr) {
    survey(expr, program.entry());
  }

  private boolean drops(Case match) {
    return Trees.branches(match).stream()
        .noneMatch(each -> liveness.of(each).contains(match.binder()));
  }
}
