package flite.supercombinator;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import flite.core.Program;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.ArgumentNamer;
import flite.supercombinator.lift.ChoiceFloater;
import flite.supercombinator.lift.Flattener;
import flite.supercombinator.lift.Floater;
import flite.supercombinator.lift.Freezer;
import flite.supercombinator.lift.LambdaLifter;
import flite.supercombinator.lift.Outliner;
import flite.supercombinator.lift.StaticData;
import flite.supercombinator.optimiser.ArityRaiser;
import flite.supercombinator.optimiser.ConsoleSettings;
import flite.supercombinator.optimiser.ConstantLocaliser;
import flite.supercombinator.optimiser.ConstructorArguments;
import flite.supercombinator.optimiser.FunctionArguments;
import flite.supercombinator.optimiser.Fusion;
import flite.supercombinator.optimiser.Parameters;
import flite.supercombinator.optimiser.ProgramSimplifier;
import flite.supercombinator.optimiser.Refiner;
import flite.supercombinator.optimiser.ResultUnwrapper;
import flite.supercombinator.optimiser.Sinker;
import flite.supercombinator.optimiser.Strictness;
import flite.supercombinator.reroll.Rerolling;
import flite.supercombinator.reroll.Thresholds;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The passes from the front end's Core to supercombinators, in order, and why each is where it is.
 */
public final class Pipeline {
  /** What to optimise for. */
  public enum Goal {
    NONE,
    SPEED,
    SIZE
  }

  /** Whether the heap has room for tables of megabytes: packed ones, and those that calls share. */
  public enum Heap {
    AMPLE,
    SCARCE
  }

  /** For size, copies may add this much in all. The later passes mostly take it off again. */
  private static final int MOST_GROWTH = 50;

  private final ImmutableList.Builder<Pass> passes = ImmutableList.builder();
  private final Multiset<String> names = HashMultiset.create();
  private final Map<String, Settling> repeated = new HashMap<>();
  private final ProgramSimplifier simplifier;
  private final Goal goal;
  private int leastSize = Integer.MAX_VALUE;

  private Pipeline(Goal goal, Heap heap) {
    this.goal = goal;
    this.simplifier =
        goal == Goal.SPEED ? ProgramSimplifier.forSpeed() : ProgramSimplifier.forSize();
    boolean floats = goal == Goal.SPEED && heap == Heap.AMPLE;
    // First: every later pass would pay for the length, and hide the repetition.
    Thresholds thresholds = heap == Heap.AMPLE ? Thresholds.USUAL : Thresholds.NEVER_PACKING;
    add("reroll", program -> Rerolling.reroll(program, thresholds));
    // No later pass knows lambdas. A closure that captures nothing now counts as constant data.
    add("lift", LambdaLifter::lift);
    if (floats) {
      // Before "name", while each let is one that the program has named, and before any is inlined.
      add("float", Floater::floatOut);
    }
    if (goal != Goal.NONE) {
      // Before "static" takes large data apart. Without the optimiser that costs little.
      add("freeze", Freezer::freeze);
    }
    // Before "outline", which would cut constant data into code.
    add("static", StaticData::hoist);
    // Before "name", whose lets would make a cut capture many variables.
    add("outline", Outliner::outline);
    // From here on only a let allocates, and only a case evaluates.
    add("name", ArgumentNamer::name);
    if (goal == Goal.NONE) {
      add("flatten", Flattener::flatten);
      return;
    }
    exposeCalls();
    if (floats) {
      // Inlining has shown the choices, and no call has yet been fused with what depends on them.
      rewrite("choose", ChoiceFloater::floatOut);
    }
    copyForCallers();
    if (floats) {
      // Inlining has freed more lets of their arguments, and "fuse" has had those that it can take.
      rewrite("float", Floater::floatOut);
    }
    removeLaziness();
    finish();
  }

  /** Makes as many calls as possible known ones, without making the program larger. */
  private void exposeCalls() {
    // Most programs change no setting, so much of the library is gone before it is worked on.
    repeat("console", ConsoleSettings::fold);
    // Next, since the simplifier sees inside a let but not inside a shared constant.
    rewrite("localise", ConstantLocaliser::localise);
    // Inlining has shown which definitions only build closures.
    rewrite("arity", ArityRaiser::raise);
    // "arity" has made constants of a constant's lets, and inlining has moved mentions.
    rewrite("localise", ConstantLocaliser::localise);
    // Before anything is copied, so that no budget is spent on dead code, generic "show" above all.
    rewrite("refine", Refiner::refine);
    // With dead branches and evaluations gone, more bodies are only closures.
    rewrite("arity", ArityRaiser::raise);
  }

  /** Copies functions for the arguments that they get. Each pass runs twice, to copy its copies. */
  private void copyForCallers() {
    for (int round = 0; round < 2; round++) {
      // Before "fuse", which sees only producers and consumers that call one another by name.
      copy("specialise", FunctionArguments::specialise);
      // Copies keep parameters that they no longer use, which count against the next copy.
      rewrite("parameters", Parameters::trim);
    }
    for (int round = 0; round < 2; round++) {
      // A list that two branches use gets a let in each, and "fuse" takes only a list used once.
      rewrite("sink", Sinker::sink);
      copy("fuse", Fusion::fuse);
      // Fused loops pass on the tuples and cells that they were unfolded for.
      copy("unbox", ConstructorArguments::specialise);
    }
  }

  /**
   * Removes thunks. It comes after "fuse", which needs a list to be still a lazy let. It runs
   * twice, because a value that is evaluated early lets those that depend on it be so too.
   */
  private void removeLaziness() {
    for (int round = 0; round < 2; round++) {
      // By now a function that only ever changes one stream names it.
      repeat("console", ConsoleSettings::fold);
      // An argument that is not passed need not be built.
      rewrite("parameters", Parameters::trim);
      // A value that one branch is sure to need is strict only once it stands in that branch.
      repeat("sink", Sinker::sink);
      add("strictness", round == 0 ? Strictness::evaluateEarly : Strictness::evaluateVariablesToo);
      simplify();
      // Parameters now arrive evaluated, which only a view of the whole program can tell.
      rewrite("refine", Refiner::refine);
      if (round == 0) {
        // An accumulator that was a thunk is now a constructor, and its fields get the next round.
        copy("unbox", ConstructorArguments::specialise);
      }
    }
  }

  private void finish() {
    // Only now is it known which results are evaluated.
    add("unwrap", ResultUnwrapper::unwrap);
    // "refine" leaves the most work, and one walk does not see what it has itself made dead.
    simplify();
    // After the last "simplify", which moves lets out of thunks.
    repeat("sink", Sinker::sink);
    // Last: folding has made new constant data, which as lets was still in the optimiser's view.
    add("static", Freezer::thaw);
  }

  /** Adds a pass that only makes openings, and the simplifier, which takes them. */
  private void rewrite(String name, UnaryOperator<Program> pass) {
    repeat(name, pass);
    simplify();
  }

  /** Adds a pass that copies functions. For size, it is undone if the copies have not paid. */
  private void copy(String name, BiFunction<Program, Goal, Program> pass) {
    rewrite(
        name,
        program -> {
          Program result = pass.apply(program, goal);
          return goal == Goal.SPEED || isAboutAsSmall(result, program) ? result : program;
        });
  }

  private boolean isAboutAsSmall(Program copied, Program original) {
    leastSize = Math.min(leastSize, Size.of(original));
    return Size.of(ProgramSimplifier.forSize().simplify(copied)) <= leastSize + MOST_GROWTH;
  }

  private void simplify() {
    repeat("simplify", simplifier::simplify);
  }

  /** Adds a pass that runs more than once, and saves what work it can. */
  private void repeat(String name, UnaryOperator<Program> pass) {
    add(name, repeated.computeIfAbsent(name, unused -> new Settling(pass)));
  }

  /** Returns the passes. One that runs again has its count after its name: {@code simplify2}. */
  public static ImmutableList<Pass> passes(Goal goal, Heap heap) {
    return new Pipeline(goal, heap).passes.build();
  }

  /** Runs every pass. */
  public static Program run(Program program, Goal goal, Heap heap) {
    Program result = program;
    for (Pass pass : passes(goal, heap)) {
      result = pass.rewrite().apply(result);
    }
    return result;
  }

  private void add(String name, UnaryOperator<Program> rewrite) {
    int earlier = names.add(name, 1);
    passes.add(new Pass(earlier == 0 ? name : name + (earlier + 1), rewrite));
  }
}
