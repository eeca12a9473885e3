package flite.frontend.lex;

/** The kinds of token. One that is always spelled the same way carries that spelling. */
public enum TokenKind {
  VARIABLE,
  CONSTRUCTOR,
  OPERATOR,
  /** An operator that starts with a colon. */
  CONSTRUCTOR_OPERATOR,
  /** An integer or, in F-lite, a character. */
  INTEGER,
  /** In Haskell, a number with a point or an exponent. */
  FRACTION,
  /** In Haskell, a character. */
  CHARACTER,
  STRING,
  /** Text that is no token. It is reported only if the parser gets as far. */
  ERROR,
  END_OF_FILE,

  /** {@code !} after a space or an opening bracket and directly before a term. */
  BANG,
  /** {@code ~}: in F-lite, only where it is placed as a {@link #BANG} is. */
  TILDE,
  /** In Haskell, {@code @} placed as a {@link #BANG} is. */
  PREFIX_AT,

  /** The semicolon that the layout rule puts before a line that is level with its block. */
  NEW_ITEM,
  /** The brace that the layout rule puts before a line that is left of its block. */
  END_OF_BLOCK,

  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  BACKTICK("`"),

  DOTS(".."),
  HAS_TYPE("::"),
  EQUALS("="),
  BACKSLASH("\\"),
  BAR("|"),
  LEFT_ARROW("<-"),
  ARROW("->"),
  AT("@"),
  IMPLIES("=>"),

  UNDERSCORE("_"),
  CASE("case"),
  CLASS("class"),
  DATA("data"),
  DERIVING("deriving"),
  DO("do"),
  ELSE("else"),
  IF("if"),
  IMPORT("import"),
  IN("in"),
  INFIX("infix"),
  INFIXL("infixl"),
  INFIXR("infixr"),
  INSTANCE("instance"),
  LET("let"),
  MODULE("module"),
  NEWTYPE("newtype"),
  OF("of"),
  THEN("then"),
  TYPE("type"),
  WHERE("where");

  private final String spelling;

  TokenKind() {
    this("");
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** Returns the one spelling, or an empty string if there are many or none. */
  public String spelling() {
    return spelling;
  }
}
