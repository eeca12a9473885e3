/** Types, and the catalogue of what is known about each top-level name. */
@NullMarked
package flite.haskell.types;

import org.jspecify.annotations.NullMarked;
