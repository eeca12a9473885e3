/**
 * Core: the small lazy language that the front end produces, the optimiser rewrites and every
 * engine runs. Start with {@link flite.core.Expr}.
 */
@NullMarked
package flite.core;

import org.jspecify.annotations.NullMarked;
