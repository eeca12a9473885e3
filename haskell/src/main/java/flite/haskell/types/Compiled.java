package flite.haskell.types;

import flite.core.Expr;
import flite.core.Expr.Global;

/**
 * The Core of a top-level name, in which dictionaries are still passed as ordinary values, and
 * constructors are known by their keys alone.
 *
 * @param subject for an instance, the key of its last type, if that is no variable
 */
public record Compiled(Role role, Expr body, String subject) {

  /** Stands, applied to a table, for the position of its values in the pool. */
  public static final Global POOLED = new Global("#pooled");

  /** Stands, applied to a dictionary and to a literal's text, for the number. */
  public static final Global NUMBER = new Global("#number");

  /** What a variable for a dictionary is called. No variable of a program could be. */
  public static final String DICTIONARY = "$d";

  /** What the linker may assume of a body. */
  public enum Role {
    VALUE,
    /** A value that is never to be inlined. */
    OPAQUE,
    /** Given the dictionaries of its context, it builds its own. */
    INSTANCE,
    /** It picks a method from a dictionary. */
    METHOD,
    /** It picks a superclass's dictionary from a dictionary. */
    SUPERCLASS
  }
}
