package flite.core;

import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Var;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tells the variables of one definition apart. The first to be printed keeps its name, and later
 * ones with that name become {@code x_2}, {@code x_3} and so on.
 */
final class PrintedNames {
  private final Set<Var> mentioned = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Map<Var, String> names = new HashMap<>();

  PrintedNames(Definition definition) {
    Trees.forEach(
        definition.body(),
        node -> {
          if (node instanceof Var variable) {
            mentioned.add(variable);
          } else if (node instanceof Jump jump) {
            mentioned.add(jump.label());
          } else if (node instanceof Global global) {
            taken.add(global.name());
          }
        });
  }

  boolean isMentioned(Var variable) {
    return mentioned.contains(variable);
  }

  String of(Var variable) {
    return names.computeIfAbsent(variable, unused -> unusedName(variable.name()));
  }

  private String unusedName(String wanted) {
    String stem = wanted.isEmpty() || wanted.equals("_") ? "v" : wanted;
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }
}
