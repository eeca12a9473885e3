package flite.cbackend.template;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import flite.core.Components;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Program;
import flite.core.Trees;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers the constructors. Those that ever meet in one case form a family, and a family gets
 * neighbouring numbers, so a constructor's index in a case is its number less that of the first.
 */
final class Families {
  /** Number 0 is the black hole. */
  static final int FIRST_NUMBER = 1;

  private final ImmutableList<Constructor> constructors;
  private final Map<Constructor, Integer> numbers = new HashMap<>();

  Families(Program program) {
    SetMultimap<Constructor, Constructor> meets = LinkedHashMultimap.create();
    Constructor.BUILT_IN.forEach(constructor -> meets.put(constructor, constructor));
    for (Definition definition : program.definitions().values()) {
      Trees.forEach(definition.body(), expr -> noteMeetings(expr, meets));
    }
    ImmutableList.Builder<Constructor> inOrder = ImmutableList.builder();
    for (ImmutableList<Constructor> family : Components.of(meets.keySet(), meets::get)) {
      inOrder.addAll(ImmutableList.sortedCopyOf(comparingInt(Constructor::number), family));
    }
    constructors = inOrder.build();
    constructors.forEach(constructor -> numbers.put(constructor, FIRST_NUMBER + numbers.size()));
  }

  private static void noteMeetings(Expr expr, SetMultimap<Constructor, Constructor> meets) {
    if (expr instanceof Construct construct) {
      meets.put(construct.constructor(), construct.constructor());
    } else if (expr instanceof Case match) {
      for (Alternative alternative : match.alternatives()) {
        if (alternative.pattern() instanceof Constructor constructor
            && match.alternatives().get(0).pattern() instanceof Constructor first) {
          meets.put(first, constructor);
          meets.put(constructor, first);
        }
      }
    }
  }

  /** Returns the constructors that the program mentions, in the order of their numbers. */
  ImmutableList<Constructor> constructors() {
    return constructors;
  }

  int number(Constructor constructor) {
    return requireNonNull(numbers.get(constructor));
  }
}
