package flite.haskell.check;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import flite.frontend.diag.Log;
import flite.frontend.source.Span;
import flite.haskell.solve.Givens;
import flite.haskell.solve.Unifier.Clash;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Remembers what has had the wrong type, so that one mistake is not reported again in other words.
 */
final class Misfits {
  private final Map<Span, Type> actualTypes = new HashMap<>();

  /** For each role, the heads of the wrong types that it has been given. */
  private final SetMultimap<Supplier<String>, String> byRole = HashMultimap.create();

  private boolean doubtsASignature;

  /**
   * Notes a mismatch, and returns whether it is news. The branches that agree with a wrong one
   * share its mistake, and so does whatever has got part of its type from an error on the same
   * line.
   */
  boolean add(
      Log log, Givens givens, Span span, Expectation expectation, Type actual, Clash clash) {
    actualTypes.put(span, actual);
    if (clash.expected().plain() instanceof Rigid || clash.actual().plain() instanceof Rigid) {
      doubtSignature();
      if (givens.areIncomplete()) {
        return false;
      }
    }
    boolean isTainted = Types.hasBrokenPart(Types.function(expectation.type(), actual));
    return byRole.put(expectation.role(), Types.key(actual))
        && !(isTainted && log.hasErrorOnLineOf(span));
  }

  /** Returns the type of what stands at a place, if that was the wrong one. */
  Optional<Type> at(Span span) {
    return Optional.ofNullable(actualTypes.get(span));
  }

  /** Notes that a signature is more general than was meant, or may be. */
  void doubtSignature() {
    doubtsASignature = true;
  }

  boolean doubtsASignature() {
    return doubtsASignature;
  }
}
