package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.lift.Renamer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a definition that only builds a closure the parameters that the closure lacks, so that
 * calls to it become known calls.
 *
 * <pre>many p = orElse (some p) none   ==>   many p s = orElse (some p) none s</pre>
 *
 * The body then runs at every call, so its lets must be as cheap as closures. Those of a constant
 * need not be, as they can become constants themselves. In Haskell, as with GHC, cases that only
 * choose among closures count as cheap too. Expects supercombinator form.
 */
public final class ArityRaiser {
  private final Program program;
  private final Set<Global> candidates = new LinkedHashSet<>();
  private final Map<Global, Integer> gains = new HashMap<>();

  private ArityRaiser(Program program) {
    this.program = program;
  }

  public static Program raise(Program program) {
    return raiseCheap(program.isTyped() ? Actions.expand(Knots.untie(program)) : program);
  }

  private static Program raiseCheap(Program program) {
    ArityRaiser pass = new ArityRaiser(program);
    pass.candidates.addAll(program.definitions().keySet());
    pass.candidates.remove(program.entry());
    // Hope for the best, since recursive combinators are cheap only if each other are.
    List<Global> failed;
    do {
      pass.gains.clear();
      failed = pass.candidates.stream().filter(name -> !pass.qualifies(name)).toList();
      failed.forEach(pass.candidates::remove);
    } while (!failed.isEmpty());
    NewDefinitions definitions = new NewDefinitions(program);
    pass.candidates.forEach(name -> pass.rewrite(program.definition(name), definitions));
    return definitions.program();
  }

  private boolean qualifies(Global name) {
    Definition definition = program.definition(name);
    return gain(name) > 0 && (definition.arity() == 0 || isCheap(definition.body()));
  }

  /** Whether the way to each leaf may be gone again at every call. */
  private boolean isCheap(Expr expr) {
    if (expr instanceof Let let) {
      Expr value = let.value();
      boolean isQuick =
          value instanceof Construct
              || (program.isTyped() && Cheap.onIntegers(value))
              || (leastLacked(value) > 0 && isCheap(value));
      return isQuick && isCheap(let.body());
    }
    if (expr instanceof Case match) {
      return program.isTyped()
          && (match.scrutinee() instanceof Var || Cheap.isTotal(match.scrutinee()))
          && Trees.branches(match).stream().allMatch(this::isCheap);
    }
    return !(expr instanceof LetRec) && Trees.tails(expr).stream().allMatch(this::isCheap);
  }

  private int gain(Global name) {
    Integer known = gains.putIfAbsent(name, 0);
    if (known != null) {
      return known;
    }
    Definition definition = program.definition(name);
    Expr rest = definition.body();
    while (rest instanceof Let let) {
      rest = let.body();
    }
    boolean fits =
        candidates.contains(name) && (definition.arity() > 0 || Trees.tails(rest).isEmpty());
    int gain = fits ? Math.max(0, leastLacked(rest)) : 0;
    gains.put(name, gain);
    return gain;
  }

  private int leastLacked(Expr body) {
    return closestLeaf(body).map(this::lacks).orElse(0);
  }

  /** Returns the leaf that lacks the fewest arguments. */
  private Optional<Expr> closestLeaf(Expr body) {
    return Trees.leaves(body).stream()
        .filter(leaf -> !(leaf instanceof Fail || leaf instanceof Jump))
        .min(Comparator.comparingInt(this::lacks));
  }

  /** Returns how many more arguments an application of a global can take without doing anything. */
  private int lacks(Expr expr) {
    Expr function = expr instanceof Apply apply ? apply.function() : expr;
    int given = expr instanceof Apply apply ? apply.arguments().size() : 0;
    return function instanceof Global name
        ? program.definition(name).arity() + gain(name) - given
        : 0;
  }

  /** Returns the parameters that the closure at the end of a body lacks, or will lack. */
  private List<Var> missing(Expr whole) {
    Expr body = closestLeaf(whole).orElseThrow();
    Definition callee =
        program.definition((Global) (body instanceof Apply apply ? apply.function() : body));
    List<Var> all =
        gain(callee.name()) > 0
            ? Trees.concat(callee.parameters(), missing(callee.body()))
            : callee.parameters();
    return all.subList(all.size() - lacks(body), all.size());
  }

  private void rewrite(Definition definition, NewDefinitions definitions) {
    Expr body = definition.body();
    Renamer renamer = new Renamer();
    while (definition.arity() == 0 && body instanceof Let let) {
      Global name = definitions.name(definition.name().name());
      definitions.put(new Definition(name, ImmutableList.of(), renamer.copy(let.value())));
      renamer.replace(let.variable(), name);
      body = let.body();
    }
    ImmutableList<Var> more = Trees.map(missing(definition.body()), Var::fresh);
    definitions.put(
        new Definition(
            definition.name(),
            Trees.concat(definition.parameters(), more),
            Apply.of(renamer.copy(body), more)));
  }
}
