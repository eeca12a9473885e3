package flite.haskell.types;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;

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

  /** The convention of the foreign import by which the library declares a pattern synonym. */
  public static final String SYNONYM = "pattern";

  /**
   * What such an import says, in plain names of its module.
   *
   * <pre>foreign import pattern "Seq uncons cons" (:&lt;|) :: a -> Seq a -> Seq a</pre>
   *
   * @param parent the type with which it is exported
   * @param matcher gives {@code Just} its fields, as a tuple unless there is one
   */
  public record Synonym(String parent, String matcher, String builder) {
    public static Synonym of(String text) {
      Iterable<String> words = Splitter.on(' ').split(text);
      return new Synonym(
          Iterables.get(words, 0, ""), Iterables.get(words, 1, ""), Iterables.get(words, 2, ""));
    }
  }

  public String name() {
    return Names.base(key);
  }

  public boolean isSameAs(Entity other) {
    return key.equals(other.key) && isType == other.isType;
  }
}
