package flite.cbackend.template;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Var;

/**
 * One block of the machine's switch.
 *
 * @param role what it is to the F-lite function that it came from, for the reader of the C
 * @param parameters its arguments, from the top of the stack down
 * @param dropsFields whether the fields of an unknown constructor lie above those
 */
record Supercombinator(
    String role, ImmutableList<Var> parameters, boolean dropsFields, Body body) {}
