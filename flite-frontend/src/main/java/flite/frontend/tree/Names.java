package flite.frontend.tree;

/** The spelling of names: what the built-in syntax stands for, and how a qualified name divides. */
public final class Names {
  public static final String UNIT = "()";
  public static final String NIL = "[]";
  public static final String CONS = ":";
  public static final String ARROW = "->";

  /** The constructor that {@code (a, b)} builds. Larger tuples are named by their commas. */
  public static final String PAIR = "Pair";

  private Names() {}

  /** Returns the constructor of tuples of this size. */
  public static String tuple(int size) {
    return size == 0 ? UNIT : "(" + ",".repeat(size - 1) + ")";
  }

  /** Whether this is one of the constructors that no declaration could name. */
  public static boolean isSyntax(String name) {
    return name.equals(NIL) || name.equals(CONS) || name.equals(ARROW) || tupleSize(name) >= 0;
  }

  public static boolean isOperator(String name) {
    return !isSyntax(name) && name.charAt(0) != '_' && !Character.isLetter(name.codePointAt(0));
  }

  /** Returns a name as it is written before its arguments: an operator in parentheses. */
  public static String asPrefix(String name) {
    return isOperator(name) ? "(" + name + ")" : name;
  }

  public static boolean isTuple(String constructor) {
    return constructor.equals(PAIR) || constructor.startsWith("(");
  }

  /** Returns the size of the tuples that a constructor builds, or -1 if it is a plain name. */
  public static int tupleSize(String name) {
    if (!name.startsWith("(")) {
      return -1;
    }
    return name.equals(UNIT) ? 0 : name.length() - 1;
  }

  /** Returns {@code Data.List} for {@code Data.List.sort}, and an empty string for {@code sort}. */
  public static String qualifier(String name) {
    return name.substring(0, Math.max(0, baseStart(name) - 1));
  }

  /** Returns {@code sort} for {@code Data.List.sort}, and for {@code sort}. */
  public static String base(String name) {
    return name.substring(baseStart(name));
  }

  private static int baseStart(String name) {
    int start = 0;
    while (name.indexOf('.', start) >= 0 && Character.isLetter(name.codePointAt(start))) {
      start = name.indexOf('.', start) + 1;
    }
    return start;
  }
}
