/** Syntax to the resolved tree: imports, exports, scopes, fixities and the order of definitions. */
@NullMarked
package flite.haskell.rename;

import org.jspecify.annotations.NullMarked;
