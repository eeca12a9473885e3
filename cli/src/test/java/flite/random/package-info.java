/**
 * Random programs. {@link flite.random.Generator} writes them from a table of typed forms, {@link
 * flite.random.Comparison} runs each after every pass and on both machines, and {@link
 * flite.random.Shrinking} cuts down one that differs. A {@link flite.random.Dialect} says which
 * language they are in.
 */
@NullMarked
package flite.random;

import org.jspecify.annotations.NullMarked;
