package flite.supercombinator.optimiser;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Flow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets a function that always wraps an evaluated value in one constructor return the bare value.
 * Above all, an action then gives its result without allocating.
 *
 * <pre>
 * steps n k = if n == 1 then Done k else steps ...   ==>   steps n k = if n == 1 then k else steps ...
 * case steps 27 0 of Done k -> e                     ==>   case steps 27 0 of k -> e
 * </pre>
 *
 * Any other call of it builds the constructor itself, and so is no tail call. That takes one frame
 * at most, since such a function ends only in calls of its own kind. Expects supercombinator form,
 * and leaves work for the simplifier.
 */
public final class ResultUnwrapper {
  private final Program program;
  private final Flow flow;

  /** The functions that are to return bare values, and the constructor that each leaves out. */
  private final Map<Global, Constructor> wrappers = new HashMap<>();

  private final SetMultimap<Global, Global> tailCallers = LinkedHashMultimap.create();
  private final SetMultimap<Global, Global> tailCallees = LinkedHashMultimap.create();
  private final Set<Global> unfit = new HashSet<>();
  private final Set<Global> allocating = new HashSet<>();

  private ResultUnwrapper(Program program) {
    this.program = program;
    this.flow = new Flow(program);
  }

  public static Program unwrap(Program program) {
    if (!program.isTyped()) {
      return program;
    }
    ResultUnwrapper pass = new ResultUnwrapper(program);
    program.definitions().values().forEach(pass::survey);
    pass.choose();
    return program.mapBodies(
        each ->
            pass.wrappers.containsKey(each.name())
                ? pass.unwrapped(each.body())
                : pass.wrapCalls(each.body()));
  }

  private void survey(Definition definition) {
    Global name = definition.name();
    findClosures(definition.body());
    List<Constructor> results = flow.ofResult(name).constructors(program);
    if (definition.arity() == 0 || results.size() != 1 || results.get(0).arity() != 1) {
      unfit.add(name);
      return;
    }
    wrappers.put(name, results.get(0));
    for (Expr leaf : Trees.leaves(definition.body())) {
      if (dataOf(leaf) instanceof Construct data && !flow.mayBeThunk(data.fields().get(0))) {
        if (data.fields().get(0) instanceof Var) {
          allocating.add(name);
        }
      } else if (program.isCall(leaf)) {
        noteTailCall(name, program.calleeOf(leaf).name());
      } else if (!(leaf instanceof Fail || leaf instanceof Jump)) {
        unfit.add(name);
      }
    }
  }

  /** A callee that never returns suits any caller. */
  private void noteTailCall(Global caller, Global callee) {
    if (flow.ofResult(callee).mayBeAnything()) {
      tailCallers.put(callee, caller);
      tailCallees.put(caller, callee);
    }
  }

  /** Whoever calls a closure expects the constructor. */
  private void findClosures(Expr expr) {
    if (expr instanceof Global name) {
      unfit.add(name);
    }
    (program.isCall(expr) ? ((Apply) expr).arguments() : Trees.children(expr))
        .forEach(this::findClosures);
  }

  /** A function that only returns constants gains nothing, unless it shares a tail call. */
  private void choose() {
    Traverser.forGraph(tailCallers::get).breadthFirst(unfit).forEach(wrappers::remove);
    allocating.retainAll(wrappers.keySet());
    Set<Global> gaining =
        Sets.newHashSet(
            Traverser.<Global>forGraph(
                    each ->
                        Sets.intersection(
                            Sets.union(tailCallers.get(each), tailCallees.get(each)),
                            wrappers.keySet()))
                .breadthFirst(allocating));
    wrappers.keySet().retainAll(gaining);
  }

  private Expr dataOf(Expr leaf) {
    return leaf instanceof Global name
            && !program.isFunction(name)
            && flow.constants().isData(program.definition(name).body())
        ? program.definition(name).body()
        : leaf;
  }

  private Expr unwrapped(Expr tail) {
    if (dataOf(tail) instanceof Construct data) {
      return data.fields().get(0);
    }
    return Trees.tails(tail).isEmpty()
        ? tail
        : Trees.mapTails(tail, this::wrapCalls, this::unwrapped);
  }

  private Expr wrapCalls(Expr expr) {
    Constructor wrapper = program.isCall(expr) ? wrappers.get(program.calleeOf(expr).name()) : null;
    if (wrapper == null) {
      return Trees.mapChildren(expr, this::wrapCalls);
    }
    Var result = new Var("result");
    return Case.strict(expr, result, Kind.ANY, Construct.of(wrapper, result));
  }
}
