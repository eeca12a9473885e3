package flite.haskell.check;

import flite.haskell.types.Type;
import java.util.function.Supplier;

/**
 * The type that something must have, and why.
 *
 * @param role what the thing is, as in "the first argument of 'f'"
 */
record Expectation(Type type, Supplier<String> role) {

  static Expectation of(Type type, String role) {
    return new Expectation(type, () -> role);
  }

  Expectation with(Type other) {
    return new Expectation(other, role);
  }

  /** Returns what is expected of a part of the thing, as in "the result of". */
  Expectation part(String part, Type other) {
    return new Expectation(other, () -> part + " " + role.get());
  }

  /** Where nothing is expected yet, the first branch decides, and is the reason for the others. */
  Expectation ofBranches() {
    return type.plain() instanceof Type.Unknown ? of(type, "this branch, like the first,") : this;
  }
}
