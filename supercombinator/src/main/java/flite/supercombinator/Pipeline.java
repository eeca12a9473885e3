package flite.supercombinator;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import flite.core.Program;
import flite.supercombinator.lift.ArgumentNamer;
import flite.supercombinator.lift.Flattener;
import flite.supercombinator.lift.LambdaLifter;
import flite.supercombinator.lift.Outliner;
import flite.supercombinator.lift.StaticData;
import flite.supercombinator.optimiser.ArityRaiser;
import flite.supercombinator.optimiser.ConstantLocaliser;
import flite.supercombinator.optimiser.ConstructorArguments;
import flite.supercombinator.optimiser.FunctionArguments;
import flite.supercombinator.optimiser.Fusion;
import flite.supercombinator.optimiser.Parameters;
import flite.supercombinator.optimiser.Refiner;
import flite.supercombinator.optimiser.Simplifier;
import flite.supercombinator.optimiser.Sinker;
import flite.supercombinator.optimiser.Strictness;
import flite.supercombinator.reroll.Merger;
import flite.supercombinator.reroll.Reroller;
import flite.supercombinator.reroll.Thresholds;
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

  private final Goal goal;

  private Pipeline(Goal goal) {
    this.goal = goal;
    add("merge", program -> Merger.merge(program, Thresholds.USUAL));
add("reroll", program -> Reroller.reroll(program, Thresholds.USUAL));
add("lift", LambdaLifter::lift);
    add("static", StaticData::hoist);
    add("outline", Outliner::outline);
    add("name", ArgumentNamer::name);
    if (goal == Goal.NONE) {
      add("flatten", Flattener::flatten);
    } else {
      optimise();
    }
  }

  private void optimise() {
    add("localise", ConstantLocaliser::localise);
    add("simplify", simplifier());
    addAndSimplify("arity", ArityRaiser::raise);
    addAndSimplify("localise", ConstantLocaliser::localise);
    addAndSimplify("refine", Refiner::refine);
    addAndSimplify("arity", ArityRaiser::raise);
    if (goal == Goal.SPEED) {
      for (int round = 0; round < 2; round++) {
        addAndSimplify("specialise", FunctionArguments::specialise);
        addAndSimplify("parameters", Parameters::trim);
      }
      for (int round = 0; round < 2; round++) {
        addAndSimplify("sink", Sinker::sink);
        addAndSimplify("fuse", Fusion::fuse);
        addAndSimplify("unbox", ConstructorArguments::specialise);
      }
    }
    for (int round = 0; round < 2; round++) {
      addAndSimplify("parameters", Parameters::trim);
      add("sink", Sinker::sink);
      addAndSimplify("strictness", Strictness::evaluateEarly);
      addAndSimplify("refine", Refiner::refine);
      if (goal == Goal.SPEED && round == 0) {
        addAndSimplify("unbox", ConstructorArguments::specialise);
      }
    }
    simplify();
    add("sink", Sinker::sink);
    add("static", StaticData::hoist);
  }

  private void addAndSimplify(String name, UnaryOperator<Program> rewrite) {
    add(name, rewrite);
    simplify();
  }

  private void simplify() {
    add("simplify", simplifier());
  }

  private UnaryOperator<Program> simplifier() {
    return goal == Goal.SPEED ? Simplifier::forSpeed : Simplifier::forSize;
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
