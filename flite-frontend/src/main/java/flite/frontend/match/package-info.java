/** Patterns as tests: which to make in what order, and which equations are never reached. */
@NullMarked
package flite.frontend.match;

import org.jspecify.annotations.NullMarked;
