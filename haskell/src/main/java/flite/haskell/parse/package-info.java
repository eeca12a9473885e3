/** Reads what only a Haskell module has at its top level. The shared front end reads the rest. */
@NullMarked
package flite.haskell.parse;

import org.jspecify.annotations.NullMarked;
