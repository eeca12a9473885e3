package flite.supercombinator.lift;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import java.util.HashMap;
import java.util.Map;

/** Copies expressions, with a new variable for each one that they bind. */
public final class Renamer {
  private final Map<Var, Expr> replacements = new HashMap<>();

  /** Returns the program with no variable shared between two definitions. */
  public static Program renameAll(Program program) {
    return program.withDefinitions(
        Iterables.transform(program.definitions().values(), Renamer::renamed));
  }

  private static Definition renamed(Definition definition) {
    Renamer renamer = new Renamer();
    ImmutableList<Var> parameters = Trees.map(definition.parameters(), renamer::bind);
    return new Definition(definition.name(), parameters, renamer.copy(definition.body()));
  }

  /** Makes the copies mention {@code atom} wherever the originals mention {@code variable}. */
  public void replace(Var variable, Expr atom) {
    replacements.put(variable, atom);
  }

  public Var bind(Var variable) {
    Var fresh = variable.fresh();
    replace(variable, fresh);
    return fresh;
  }

  public Expr copy(Expr expr) {
    if (expr instanceof Var variable) {
      return replacements.getOrDefault(variable, variable);
    }
    Trees.binders(expr).forEach(this::bind);
    return Trees.rebuild(expr, variable -> (Var) copy(variable), this::copy);
  }
}
