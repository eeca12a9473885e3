package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;

/**
 * What a module exports: enough to resolve a name, and nothing of its type.
 *
 * @param parent the key of a constructor's or field's type, or of a method's class; else empty
 * @param labels the keys of a constructor's fields, if they have names
 */
public record Entity(
    String key, boolean isType, Fixity fixity, String parent, ImmutableList<String> labels) {

  public String name() {
    return Names.base(key);
  }

  public boolean isSameAs(Entity other) {
    return key.equals(other.key) && isType == other.isType;
  }
}
