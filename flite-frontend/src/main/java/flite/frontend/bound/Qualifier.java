package flite.frontend.bound;

/** One step of a guard or of a comprehension. */
public sealed interface Qualifier {

  /** Goes on if the condition is {@code True}. */
  record Test(Bound condition) implements Qualifier {}

  /** Goes on if the source matches or, in a comprehension, for each element of it that does. */
  record Draw(Pat pattern, Bound source) implements Qualifier {}

  /** Goes on with more names in scope. */
  record Declare(Locals locals) implements Qualifier {}
}
