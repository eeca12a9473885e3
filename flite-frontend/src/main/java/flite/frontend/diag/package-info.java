/** Errors and warnings about the source. {@link flite.frontend.diag.Problem} lists them all. */
@NullMarked
package flite.frontend.diag;

import org.jspecify.annotations.NullMarked;
