/** Equations between types, and class constraints. Nothing here knows of expressions. */
@NullMarked
package flite.haskell.solve;

import org.jspecify.annotations.NullMarked;
