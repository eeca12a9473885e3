package flite.haskell.link;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Expr.Alternative;
import flite.frontend.tree.Names;
import flite.haskell.types.Catalogue;
import flite.haskell.types.ConstructorInfo;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the constructors that a program meets. Those of one type get consecutive numbers, in
 * order.
 */
final class ConstructorNumbers {
  private final Catalogue catalogue;
  private final Map<String, Constructor> numbered = new LinkedHashMap<>();
  private final Map<Constructor, Integer> siblings = new HashMap<>();

  ConstructorNumbers(Catalogue catalogue) {
    this.catalogue = catalogue;
    for (Constructor each : Constructor.BUILT_IN) {
      numbered.put(each.name(), each);
      siblings.put(each, 2);
    }
  }

  /** Returns the program's constructor for one that is known only by its key. */
  Constructor of(Constructor unlinked) {
    if (!numbered.containsKey(unlinked.name())) {
      ConstructorInfo info = catalogue.constructors.find(unlinked.name());
      List<ConstructorInfo> family =
          info == null
              ? List.of(ConstructorInfo.plain(unlinked.name(), unlinked.arity()))
              : catalogue.constructorsOf(info.result());
      for (ConstructorInfo each : family) {
        Constructor linked = new Constructor(Names.base(each.key()), each.arity(), numbered.size());
        numbered.put(each.key(), linked);
        siblings.put(linked, family.size());
      }
    }
    return requireNonNull(numbered.get(unlinked.name()));
  }

  /** Whether some alternatives leave no value of their type unmatched. */
  boolean areComplete(List<Alternative> alternatives) {
    return !alternatives.isEmpty()
        && siblings.getOrDefault(alternatives.get(0).pattern(), -1) == alternatives.size();
  }

  ImmutableList<Constructor> all() {
    return ImmutableList.copyOf(numbered.values());
  }
}
