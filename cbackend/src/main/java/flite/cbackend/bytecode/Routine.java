package flite.cbackend.bytecode;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Global;

/**
 * The code of a function or a thunk. It finds its arguments, or what the thunk holds, in the first
 * slots.
 *
 * @param owner the first definition that has been found to need it
 * @param slots how many it uses
 */
record Routine(Global owner, int slots, ImmutableList<Insn> code) {}
