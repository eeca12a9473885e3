package flite.frontend.diag;

import static flite.frontend.diag.Severity.ADVICE;
import static flite.frontend.diag.Severity.ERROR;
import static flite.frontend.diag.Severity.WARNING;

/** Everything that the compiler can say about a source file, with any standing hint. */
public enum Problem {
  // Limits.
  SOURCE_TOO_LARGE(ERROR, "the file is larger than the limit of %s MB of source"),
  NESTED_TOO_DEEPLY(
      ERROR,
      "this is nested deeper than the limit of %s levels",
      "give an inner part a name of its own, or write a list as [a, b, c]"),
  REFUSED_BY_MACHINE(ERROR, "%s"),
  TOO_MANY_ERRORS(WARNING, "only the first %s errors are shown, of %s"),
  WIDE_LITERAL(ERROR, "%s does not fit in an integer of %s bits", "integers run from %3$s to %4$s"),

  // Characters and literals.
  NOT_TEXT(
      ERROR,
      "this is not a text file: it holds a NUL character",
      "save it as UTF-8, or as UTF-16 with a byte-order mark"),
  STRAY_CHARACTER(ERROR, "unexpected character %s"),
  TYPOGRAPHIC_CHARACTER(ERROR, "unexpected %s %s", "write a plain %3$s instead"),
  OPEN_COMMENT(ERROR, "this comment is never closed", "comments nest: each '{-' needs a '-}'"),
  OPEN_STRING(ERROR, "this string is not closed on its line"),
  BAD_CHARACTER_LITERAL(
      ERROR,
      "a character literal holds one character between single quotes",
      "a string goes between double quotes"),
  BAD_ESCAPE(ERROR, "'%s' is not an escape", "a backslash itself is written '\\\\'"),
  ESCAPE_OUT_OF_RANGE(ERROR, "this escape is past the last character, \\x10FFFF"),

  // Syntax.
  EXPECTED(ERROR, "expected %s, found %s"),
  UNFINISHED(
      ERROR,
      "expected %s before the end of the line",
      "if line %2$s is meant to go on from here, indent it further"),
  UNCLOSED(ERROR, "this '%s' is never closed"),
  MISSING_SEMICOLON(
      ERROR, "expected ';' before this line", "between braces, a new line does not end an item"),
  OVER_INDENTED(
      ERROR,
      "unexpected '%s'",
      "this line is indented further than the item above, so it is read as part of it"),
  UNDER_INDENTED(ERROR, "this line is indented less than the declarations above it"),
  TRAILING_TEXT(WARNING, "the text after the program's closing '}' is skipped"),
  BAD_PRECEDENCE(ERROR, "a precedence runs from 0 to 9"),
  TOP_LEVEL_ONLY(ERROR, "'%s' may stand only at the top level"),
  BAD_NEWTYPE(ERROR, "a newtype has exactly one constructor, with one field", "use 'data'"),
  NO_ALTERNATIVES(
      ERROR, "this 'case' has no alternatives", "indent them further than the enclosing block"),
  NOT_A_PATTERN(ERROR, "this is not a pattern"),
  FUNCTION_IN_PATTERN(
      ERROR,
      "'%s' is not a constructor, so a pattern cannot apply it",
      "a constructor starts with a capital letter or ':'"),
  PATTERN_IN_EXPRESSION(ERROR, "'%s' belongs in a pattern, not in an expression"),
  TIGHT_OPERATOR(
      ERROR,
      "'%s' directly before a term marks a pattern, but this is an expression",
      "to use it as an operator, put a space after it"),
  MIXED_OPERATORS(ERROR, "%s and %s cannot be mixed without parentheses"),
  MIXED_NEGATION(ERROR, "a negation after %s needs parentheses", "as in x * (-1)"),
  BAD_SECTION(ERROR, "the operand of this section of '%s' needs parentheses"),

  // Haskell that F-lite lacks.
  NO_TYPE_CLASSES(
      ERROR, "F-lite has no type classes", "write plain functions, and pass them as arguments"),
  NO_DO_NOTATION(
      ERROR,
      "F-lite has no 'do' notation",
      "join the steps with '>>' and '>>=', as in main = putStrLn a >> print b"),
  NO_RECORDS(
      ERROR, "F-lite has no records", "list the fields by position, and select them by patterns"),
  NO_FLOATING_POINT(ERROR, "F-lite has no floating point", "its only numbers are integers"),
  NO_SUCH_IMPORT(
      ERROR, "F-lite has no module '%s'", "only %2$s can be imported; try without this line"),
  NO_FOREIGN(ERROR, "F-lite has no foreign declarations", "reach hardware with 'ld32' and 'st32'"),
  NO_PREPROCESSOR(ERROR, "F-lite has no preprocessor"),
  NO_N_PLUS_K(ERROR, "F-lite has no n+k patterns", "use a guard, and subtract on the right"),
  NO_EXTENSION(ERROR, "F-lite has no %s", "in its place, write: %2$s"),

  // Names.
  UNDEFINED(ERROR, "'%s' is not defined"),
  NO_MAIN(ERROR, "the program does not define 'main'"),
  DEFINED_TWICE(ERROR, "'%s' is defined twice"),
  SCATTERED_EQUATIONS(
      ERROR, "'%s' is defined twice", "the equations of one function must stand together"),
  BOUND_TWICE(ERROR, "'%s' is bound twice by these patterns", "to compare two values, use a guard"),
  QUALIFIED_BINDER(ERROR, "'%s' is a qualified name, so it cannot be defined"),
  FIXITY_TWICE(ERROR, "the fixity of '%s' is declared twice"),
  FIXITY_ALONE(ERROR, "'%s' is given a fixity here, but is not defined here"),
  LONE_CONSTRUCTOR(ADVICE, "'%s' is not declared, and is used only here", "did you mean '%2$s'?"),

  // Arities.
  EQUATION_LENGTHS(ERROR, "this equation of '%s' has %s, but the first has %s"),
  PATTERN_ARITY(ERROR, "'%s' has %s in this pattern, but %s in an earlier one"),
  BUILT_IN_ARITY(ERROR, "'%s' has %s in this pattern, but is built in with %s"),
  DECLARED_ARITY(WARNING, "'%s' is declared with %s, but has %s"),
  OVER_APPLIED(ADVICE, "'%s' has %s, but is given %s"),

  // Types, where a mistake is plain to see.
  COMPARED_DATA(
      WARNING,
      "'%s' compares only integers and characters, so this is a type error if it is evaluated",
      "match with a pattern instead, as in: case s of \"quit\" -> ..."),

  // Matches.
  NEVER_MATCHES(ADVICE, "this %s can never match");

  private final Severity severity;
  private final String message;
  private final String hint;

  Problem(Severity severity, String message) {
    this(severity, message, "");
  }

  Problem(Severity severity, String message, String hint) {
    this.severity = severity;
    this.message = message;
    this.hint = hint;
  }

  public Severity severity() {
    return severity;
  }

  String message(Object... arguments) {
    return message.formatted(arguments);
  }

  /** Returns the hint, or an empty string. It draws on the same arguments as the message. */
  String hint(Object... arguments) {
    return hint.formatted(arguments);
  }
}
