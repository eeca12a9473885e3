package flite.cbackend.direct;

import flite.core.Expr.Global;
import java.util.Set;

/**
 * A place that the machine can jump to by number. In C, one identifier names both the label and the
 * number.
 *
 * @param owner the definition that it is part of
 * @param words the size of the thunks or closures that it heads
 * @param mentions the globals, of those that lead to shared constants, that it may come to use
 */
record Code(String label, Role role, Global owner, int words, Set<Global> mentions) {

  /** What a code is for. Numbers are given in this order, so a range test finds the role. */
  enum Role {
    /** Starts a function, given a closure and the arguments that it lacks. */
    ENTRY,
    /** Computes a shared constant. */
    CONSTANT,
    /** Computes a thunk that the collector can evaluate too. */
    SELECTOR,
    THUNK,
    /** Goes on after a call. */
    RETURN,
    /** Updates the thunk in its frame, then goes on. */
    UPDATING_RETURN
  }
}
