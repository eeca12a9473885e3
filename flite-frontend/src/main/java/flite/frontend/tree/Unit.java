package flite.frontend.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

/**
 * A parsed file of F-lite.
 *
 * @param qualifiers the module names and aliases by which it may qualify the prelude's names
 */
public record Unit(
    ImmutableList<Declaration> declarations, ImmutableSet<String> qualifiers, Excuses excuses) {}
