/**
 * Infers and checks types, and gives the bound tree that F-lite lowers too, with dictionaries
 * passed as arguments. Each method returns its code as a supplier, to be asked once all types are
 * known.
 */
@NullMarked
package flite.haskell.check;

import org.jspecify.annotations.NullMarked;
