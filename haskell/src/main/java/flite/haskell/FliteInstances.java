package flite.haskell;

import com.google.common.collect.ImmutableSet;
import flite.frontend.tree.Names;
import flite.haskell.link.Dictionary;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import java.util.Collection;
import java.util.Optional;

/** Knows the instances whose work F-lite's untyped prelude does just as Haskell's library does. */
record FliteInstances(Catalogue catalogue, String mainModule) {

  private static final ImmutableSet<String> NUMBERS = ImmutableSet.of("Int", "Integer");
  private static final ImmutableSet<String> MONADS = ImmutableSet.of("[]", "Maybe", "Either", "IO");
  private static final ImmutableSet<String> SHOWN =
      ImmutableSet.of("Int", "Integer", "Bool", "Ordering", "[]", "Maybe", "Either");

  /** F-lite shows these as tuples and lists. */
  private static final ImmutableSet<String> SUGARED = ImmutableSet.of("Pair", "Cons", "Nil");

  /** Returns an instance that it lacks, as in {@code Show Char}. */
  Optional<String> firstLacking(Collection<Dictionary> used) {
    for (Dictionary each : used) {
      Optional<String> lacking =
          has(each) ? firstLacking(each.parts()) : Optional.of(each.className() + " " + each);
      if (lacking.isPresent()) {
        return lacking;
      }
    }
    return Optional.empty();
  }

  private boolean has(Dictionary dictionary) {
    String type = dictionary.toString();
    if (!dictionary.subject().isEmpty()
        && Names.qualifier(dictionary.subject()).equals(mainModule)) {
      return dictionary.className().equals("Show")
          && catalogue.constructorsOf(new Type.Named(dictionary.subject())).stream()
              .noneMatch(each -> SUGARED.contains(Names.base(each.key())));
    }
    return switch (dictionary.className()) {
      case "Eq", "Ord", "Enum" -> NUMBERS.contains(type) || type.equals("Char");
      case "Show" -> SHOWN.contains(type) || Names.tupleSize(type) >= 0;
      case "Foldable" -> type.equals("[]");
      case "Functor", "Applicative", "Monad" -> MONADS.contains(type);
      default -> NUMBERS.contains(type);
    };
  }
}
