package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.lift.Renamer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a definition that only builds a closure the parameters that the closure lacks, so that
 * calls to it become known calls.
 *
 * <pre>many p = orElse (some p) none   ==>   many p s = orElse (some p) none s</pre>
 *
 * The body then runs at every call, so its lets must be as cheap as closures. Those of a constant
 * need not be, as they can become constants themselves. Expects supercombinator form.
 */
public final class ArityRaiser {
  private final Program program;
  private final Set<Global> candidates = new LinkedHashSet<>();
  private final Map<Global, Integer> gains = new HashMap<>();

  private ArityRaiser(Program program) {
    this.program = program;
  }

  public static Program raise(Program program) {
    return raiseCheap(program.isTyped() ? Actions.expand(program) : program);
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
    for (Expr rest = definition.body(); rest instanceof Let let; rest = let.body()) {
      if (definition.arity() > 0
          && !(let.value() instanceof Construct)
          && lacks(let.value()) <= 0) {
        return false;
      }
    }
    return gain(name) > 0;
  }

  private int gain(Global name) {
    Integer known = gains.putIfAbsent(name, 0);
    if (known != null) {
      return known;
    }
    Expr rest = program.definition(name).body();
    while (rest instanceof Let let) {
      rest = let.body();
    }
    int gain = candidates.contains(name) ? Math.max(0, lacks(rest)) : 0;
    gains.put(name, gain);
    return gain;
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
  private List<Var> missing(Expr body) {
    if (body instanceof Let let) {
      return missing(let.body());
    }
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
