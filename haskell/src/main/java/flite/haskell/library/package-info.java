/**
 * The library as it is stored: checked when flite is built, and decoded only as far as a program
 * reaches.
 */
@NullMarked
package flite.haskell.library;

import org.jspecify.annotations.NullMarked;
