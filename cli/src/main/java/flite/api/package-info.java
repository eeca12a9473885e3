/**
 * The compiler as a library, for build tools. Start with {@link flite.api.Flite}. This is the only
 * package that stays compatible from release to release.
 */
@NullMarked
package flite.api;

import org.jspecify.annotations.NullMarked;
