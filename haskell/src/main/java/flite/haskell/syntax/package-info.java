/** A parsed module. Expressions, patterns and types are the shared front end's terms. */
@NullMarked
package flite.haskell.syntax;

import org.jspecify.annotations.NullMarked;
