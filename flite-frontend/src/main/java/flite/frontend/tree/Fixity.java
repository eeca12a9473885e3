package flite.frontend.tree;

/** How tightly an operator binds, from 0 to 9, and which way it groups with its equals. */
public record Fixity(Associativity associativity, int precedence) {
  public static final int MAX_PRECEDENCE = 9;

  /** The fixity of a name that declares none. */
  public static final Fixity DEFAULT = new Fixity(Associativity.LEFT, MAX_PRECEDENCE);

  public static final Fixity OF_CONS = new Fixity(Associativity.RIGHT, 5);

  /** Which way {@code a + b + c} groups, if it may be written at all. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  /** Returns the fixity as it is declared. */
  @Override
  public String toString() {
    String keyword =
        switch (associativity) {
          case LEFT -> "infixl";
          case RIGHT -> "infixr";
          case NONE -> "infix";
        };
    return keyword + " " + precedence;
  }
}
