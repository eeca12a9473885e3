package flite.haskell.types;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import java.util.List;
import java.util.Optional;

/**
 * What a module exports: enough to resolve a name, and nothing of its type.
 *
 * @param parent the key of a constructor's or field's type, or of a method's class; else empty
 * @param labels the keys of a constructor's fields, if they have names
 * @param matcher for a pattern synonym, the key of the function that matches it; else empty
 */
public record Entity(
    String key,
    boolean isType,
    Fixity fixity,
    String parent,
    ImmutableList<String> labels,
    String matcher) {

  /**
   * A pattern synonym, as the library declares it, in plain names of its module.
   *
   * <pre>foreign import pattern "Seq uncons cons" (:&lt;|) :: a -> Seq a -> Seq a</pre>
   *
   * @param parent the type with which it is exported
   * @param matcher gives {@code Just} its fields, as a tuple unless there is one
   */
  public record Synonym(String parent, String matcher, String builder) {
    public static Optional<Synonym> of(String convention, String text) {
      List<String> words = Splitter.on(' ').splitToList(text);
      return convention.equals("pattern") && words.size() == 3
          ? Optional.of(new Synonym(words.get(0), words.get(1), words.get(2)))
          : Optional.empty();
    }
  }

  public String name() {
    return Names.base(key);
  }

  public boolean isSameAs(Entity other) {
    return key.equals(other.key) && isType == other.isType;
  }
}
