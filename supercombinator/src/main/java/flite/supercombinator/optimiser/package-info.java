/**
 * The optimiser's passes. Each takes lambda-lifted Core, and keeps its output, faults and space.
 */
@NullMarked
package flite.supercombinator.optimiser;

import org.jspecify.annotations.NullMarked;
