package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

/**
 * A parsed file.
 *
 * @param qualifiers the module names and aliases by which it may qualify the prelude's names
 * @param excused the names that its declarations with syntax errors may have been meant to define,
 *     and the qualifiers of its failed imports. To call them undefined would only be noise
 * @param isCutShort whether part of the file could not be read, so that any name is excused
 */
public record Unit(
    ImmutableList<Declaration> declarations,
    ImmutableSet<String> qualifiers,
    ImmutableSet<String> excused,
    boolean isCutShort) {

  public boolean excuses(String name) {
    return isCutShort || excused.contains(name) || excused.contains(Names.qualifier(name));
  }
}
