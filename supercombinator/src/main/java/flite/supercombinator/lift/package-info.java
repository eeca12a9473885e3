/**
 * The passes that bring Core into the form that the machines need, with or without the optimiser.
 */
@NullMarked
package flite.supercombinator.lift;

import org.jspecify.annotations.NullMarked;
