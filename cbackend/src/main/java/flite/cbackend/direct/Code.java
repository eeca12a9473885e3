package flite.cbackend.direct;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Global;
import java.util.Set;

/**
 * A place that the machine can jump to by number. In C, one identifier names both the label and the
 * number.
 *
 * @param owner the definition that it is part of
 * @param words the size of the thunks or closures that it heads
 * @param mentions the globals, of those that lead to shared constants, that it may come to use
 * @param raw how far below it each raw word of its frame is, the nearest first
 */
public record Code(
    String label,
    Role role,
    Global owner,
    int words,
    Set<Global> mentions,
    ImmutableList<Integer> raw) {

  /**
   * What a code is for. The codes of a role have neighbouring numbers, so that the runtime finds
   * the role by a test of range: it gets {@code FIRST_SELECTOR}, {@code SELECTOR_CODES} and so on.
   * Two things rest on the order. The roles that head objects come first, so that {@code size_of}
   * can end with them; and the updating returns come last, so that {@code IS_UPDATING} is one
   * comparison.
   */
  public enum Role {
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
    UPDATING_RETURN;

    /** The first role whose codes head stack frames, and not objects. */
    static final Role FIRST_OF_FRAMES = RETURN;
  }
}
