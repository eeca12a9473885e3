package flite.haskell.syntax;

import com.google.common.collect.ImmutableList;
import flite.frontend.tree.Term.Name;

/**
 * One entry of an import's or export's list: {@code x}, {@code T(a, b)}, {@code T(..)} or {@code
 * module M}.
 *
 * @param isBare whether no brackets follow the name, not even empty ones
 * @param hasDots whether it takes all the constructors, fields or methods
 */
public record Listed(
    Name name, boolean isModule, boolean isBare, boolean hasDots, ImmutableList<Name> parts) {
  boolean mayCover(String text) {
    return hasDots
        || name.text().equals(text)
        || parts.stream().anyMatch(each -> each.text().equals(text));
  }
}
