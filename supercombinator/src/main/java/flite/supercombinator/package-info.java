/** Takes Core to supercombinators. {@link flite.supercombinator.Pipeline} lists the passes. */
@NullMarked
package flite.supercombinator;

import org.jspecify.annotations.NullMarked;
