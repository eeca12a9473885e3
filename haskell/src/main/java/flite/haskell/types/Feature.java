package flite.haskell.types;

import flite.core.Expr.Global;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that a program pays for only if it reaches a certain name of the library. Elsewhere the
 * library asks, as in {@code ifCatching a b}, and the linker keeps only the one branch.
 */
public enum Feature {
  CATCHING("ifCatching", "recover"),
  FORKING("ifForking", "forkTask"),
  THROWING_TO("ifThrowingTo", "interrupt"),
  DELAYING("ifDelaying", "delay"),
  CALLED_BACK("ifCalledBack", "addCallback"),
  FINALISING("ifFinalising", "watch");

  private final String question;
  private final String trigger;

  Feature(String question, String trigger) {
    this.question = question;
    this.trigger = trigger;
  }

  /** Stands, applied to two expressions, for the first in a program that has this feature. */
  public Global choice() {
    return new Global("#" + question);
  }

  /** Returns the known name that brings it in. */
  public String trigger() {
    return trigger;
  }

  /** Takes the name that {@code Base.Prim} gives to its question, or that of its choice. */
  public static Optional<Feature> askedBy(String name, String prefix) {
    return name.startsWith(prefix + "if")
        ? Stream.of(values()).filter(each -> name.equals(prefix + each.question)).findFirst()
        : Optional.empty();
  }
}
