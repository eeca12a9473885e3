/** Facts about programs, for the optimiser and the machines. Nothing here changes a program. */
@NullMarked
package flite.supercombinator.analysis;

import org.jspecify.annotations.NullMarked;
