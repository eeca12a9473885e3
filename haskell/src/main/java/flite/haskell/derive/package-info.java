/**
 * Writes the methods of derived instances, as resolved trees that call on the library's module
 * Base.Derive.
 */
@NullMarked
package flite.haskell.derive;

import org.jspecify.annotations.NullMarked;
