/**
 * The resolved tree: every name is a local variable or a key, operators are grouped, and
 * definitions are in the order in which their types can be inferred.
 */
@NullMarked
package flite.haskell.resolved;

import org.jspecify.annotations.NullMarked;
