/** Bound tree to Core, for the definitions that the program reaches. */
@NullMarked
package flite.frontend.lower;

import org.jspecify.annotations.NullMarked;
