/**
 * The reference interpreter, which defines what a Core program means. {@link
 * flite.supercombinator.interpreter.Resolver} turns variables into slots, and {@link
 * flite.supercombinator.interpreter.Evaluator} runs the result.
 */
@NullMarked
package flite.supercombinator.interpreter;

import org.jspecify.annotations.NullMarked;
