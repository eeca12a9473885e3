package flite.frontend.tree;

import com.google.common.collect.ImmutableSet;

/**
 * What a file's syntax errors excuse. To call these names undefined would only be noise.
 *
 * @param names those that the broken declarations may have been meant to define, and the qualifiers
 *     of failed imports
 * @param isCutShort whether part of the file could not be read, so that any name is excused
 */
public record Excuses(ImmutableSet<String> names, boolean isCutShort) {

  public boolean areAny() {
    return isCutShort || !names.isEmpty();
  }

  public boolean cover(String name) {
    return isCutShort || names.contains(name) || names.contains(Names.qualifier(name));
  }
}
