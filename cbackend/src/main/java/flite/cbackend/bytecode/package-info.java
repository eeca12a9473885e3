/**
 * The bytecode machine, which interprets compact code on the direct machine's heap and stack.
 * {@link flite.cbackend.bytecode.BytecodeMachine} assembles it, and {@code Ops} is the table of its
 * instructions.
 */
@NullMarked
package flite.cbackend.bytecode;

import org.jspecify.annotations.NullMarked;
