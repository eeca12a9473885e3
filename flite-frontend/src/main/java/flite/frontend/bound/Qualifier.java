package flite.frontend.bound;

import java.util.List;

/** One step of a guard or of a comprehension. */
public sealed interface Qualifier {

  /** Returns the number of places at which some guards can fail. */
  static int exits(List<Qualifier> guards) {
    int exits = 0;
    for (Qualifier guard : guards) {
      if (guard instanceof Test) {
        exits++;
      } else if (guard instanceof Draw draw) {
        exits += draw.pattern().tests();
      }
    }
    return exits;
  }

  /** Goes on if the condition is {@code True}. */
  record Test(Bound condition) implements Qualifier {}

  /** Goes on if the source matches or, in a comprehension, for each element of it that does. */
  record Draw(Pat pattern, Bound source) implements Qualifier {}

  /** Goes on with more names in scope. */
  record Declare(Locals locals) implements Qualifier {}
}
