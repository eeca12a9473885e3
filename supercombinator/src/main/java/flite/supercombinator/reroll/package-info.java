/**
 * Turns long, repetitive code into a little code and a lot of data. A C compiler gets through a few
 * thousand small functions in ten seconds, and through millions of integers.
 *
 * <p>{@link flite.supercombinator.reroll.Merger} does it to many definitions of one shape, and
 * {@link flite.supercombinator.reroll.Reroller} to one long expression. Both make {@link
 * flite.supercombinator.reroll.Roll}s. {@link flite.supercombinator.reroll.Rerolling} is the pass
 * that runs them.
 */
@NullMarked
package flite.supercombinator.reroll;

import org.jspecify.annotations.NullMarked;
