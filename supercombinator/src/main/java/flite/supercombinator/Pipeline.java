package flite.supercombinator;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import flite.core.Program;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.lift.ArgumentNamer;
import flite.supercombinator.lift.Flattener;
import flite.supercombinator.lift.LambdaLifter;
import flite.supercombinator.lift.Outliner;
import flite.supercombinator.lift.StaticData;
import java.util.function.UnaryOperator;

/** The passes from the front end's Core to supercombinators, in order. */
public final class Pipeline {

  /** What to optimise for. */
  public enum Goal {
    NONE,
    SPEED,
    SIZE
  }

  private final ImmutableList.Builder<Pass> passes = ImmutableList.builder();
  private final Multiset<String> names = HashMultiset.create();

  private Pipeline(Goal goal) {
    add("lift", LambdaLifter::lift);
    if (goal != Goal.NONE) {
      add("prune", CallGraph::prune);
    }
    add("static", StaticData::hoist);
    add("outline", Outliner::outline);
    add("name", ArgumentNamer::name);
    add("flatten", Flattener::flatten);
  }

  /** Returns the passes. One that runs again has its count after its name: {@code simplify2}. */
  public static ImmutableList<Pass> passes(Goal goal) {
    return new Pipeline(goal).passes.build();
  }

  /** Runs every pass. */
  public static Program run(Program program, Goal goal) {
    Program result = program;
    for (Pass pass : passes(goal)) {
      result = pass.rewrite().apply(result);
    }
    return result;
  }

  private void add(String name, UnaryOperator<Program> rewrite) {
    int earlier = names.add(name, 1);
    passes.add(new Pass(earlier == 0 ? name : name + (earlier + 1), rewrite));
  }
}
