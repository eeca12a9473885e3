package flite.frontend.diag;

import static flite.frontend.diag.Severity.ADVICE;
import static flite.frontend.diag.Severity.ERROR;
import static flite.frontend.diag.Severity.WARNING;

import java.util.Locale;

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

  // Pragmas.
  BAD_NATIVE_PRAGMA(
      WARNING, "this pragma is ignored", "it should name functions, as in {-# NATIVE f, (<+>) #-}"),
  NOT_MARKABLE(
      WARNING,
      "NATIVE is ignored for '%s', which is no top-level function of the program or its libraries",
      "a local function goes with the top-level one that uses it"),

  // Matches.
  NEVER_MATCHES(ADVICE, "this %s can never match"),

  // From here on, only Haskell has these.

  ILL_TYPED(WARNING, "%s", "so this is not Haskell, and runs as F-lite, which checks no types"),

  // Literate files and the preprocessor.
  CODE_NEXT_TO_COMMENT(
      ERROR, "this program line is next to a comment line", "put a blank line between them"),
  OPEN_CODE_BLOCK(ERROR, "this '\\begin{code}' has no '\\end{code}' at the start of a line"),
  STRAY_CODE_END(ERROR, "this '\\end{code}' has no '\\begin{code}'"),
  NO_CODE(
      ERROR,
      "this literate file has no program lines",
      "start each with '>', or put them between '\\begin{code}' and '\\end{code}'"),
  BAD_LANGUAGE_PRAGMA(ERROR, "a LANGUAGE pragma lists names of extensions, with commas between"),
  BAD_DIRECTIVE(ERROR, "expected %s in this directive"),
  STRAY_DIRECTIVE(ERROR, "this '#%s' has no '#if'"),
  DIRECTIVE_AFTER_ELSE(ERROR, "this '#%s' comes after the '#else'"),
  OPEN_CONDITIONAL(ERROR, "this '#%s' has no '#endif'"),
  CONDITION_DIVIDES_BY_ZERO(ERROR, "this condition divides by zero"),
  NOT_A_FUNCTION_MACRO(ERROR, "'%s' is not defined as a macro with parameters"),
  ERROR_DIRECTIVE(ERROR, "#error %s"),
  WARNING_DIRECTIVE(WARNING, "#warning %s"),
  NO_SUCH_INCLUDE(ERROR, "cannot find the file '%s' to include"),
  INCLUDED_TOO_DEEPLY(
      ERROR, "files are included more than %s levels deep", "does '%2$s' include itself?"),
  OPEN_C_COMMENT(
      ERROR,
      "this '/*' is never closed",
      "the preprocessor takes it for the start of a C comment, even inside a Haskell comment"),
  OPEN_MACRO_CALL(
      ERROR,
      "the arguments of the macro '%s' are never closed",
      "the preprocessor takes a prime, as in x', for an opening quote"),
  MACRO_ARITY(ERROR, "the macro '%s' takes %s, but is given %s"),
  RECURSIVE_MACRO(
      ERROR, "macros are nested more than %s levels deep", "is '%2$s' defined by itself?"),
  EXPANSION_TOO_LARGE(ERROR, "macros and included files add more than the limit of %s MB of text"),

  // Haskell's syntax.
  UNSUPPORTED_EXTENSION(ERROR, "flite does not support the extension %s"),
  EXTENSION_IS_OFF(
      ERROR, "this needs the extension %s", "put {-# LANGUAGE %1$s #-} at the top of the file"),
  LONG_NUMBER(ERROR, "this number is longer than the limit of %,d characters"),
  TEXT_AFTER_MODULE(ERROR, "there is text after the module's closing '}'"),
  UNFINISHED_DO(ERROR, "a 'do' block must end with an expression", "'return ()' does nothing"),
  DEFINITION_IN_DO(
      ERROR,
      "unexpected '=' in a 'do' block",
      "name a value with 'let x = ...', or an action's result with 'x <- ...'"),
  NOT_A_CONSTRUCTOR(ERROR, "expected a constructor, which starts with a capital letter or ':'"),
  SIGNATURE_OF_CONSTRUCTOR(
      ERROR,
      "'%s' is a constructor, so it cannot have a signature",
      "the name of a function starts with a small letter, and that of an operator never with ':'"),
  BAD_HEAD(ERROR, "expected the name to declare, which starts with a capital letter"),
  NOT_A_TYPE(ERROR, "this is not a type"),
  NOT_A_TYPE_VARIABLE(ERROR, "expected a type variable, which starts with a small letter"),
  MISPLACED_STRICTNESS(ERROR, "only a constructor's field can be marked strict or lazy"),
  LOOSE_PARAMETER(ERROR, "this parameter of '%s' needs parentheses"),
  PATTERN_AS_METHOD(ERROR, "a method cannot be defined by a pattern"),
  MISPLACED_DECLARATION(ERROR, "%s cannot stand %s"),

  // Foreign declarations, and boards.
  NO_SUCH_CONVENTION(ERROR, "there is no calling convention '%s'", "write 'ccall'"),
  BAD_ENTITY(
      ERROR,
      "\"%s\" names nothing in C",
      "write a name, perhaps after a header's and '&', as in \"math.h sin\" or \"&counter\""),
  NO_C_NAME(ERROR, "'%s' cannot be its name in C", "give another in quotes, before Haskell's name"),
  NOT_MARSHALLED(ERROR, "%s of this foreign declaration has type %s, which C cannot handle"),
  FOREIGN_SHAPE(ERROR, "%s must have a type %s"),
  MISSING_SYMBOL(
      ERROR,
      "nothing defines the C symbol '%s'",
      "name its .c, .o or .a file on the command line, or its library with -l"),
  NOT_INTERPRETED(
      ERROR,
      "the interpreter cannot call C, or be called by it",
      "use 'flite run', which compiles the program and links it"),
  NAME_IS_NO_LITERAL(
      ERROR,
      "'%s' needs its name as a string literal, to look it up at compile time",
      "write, say, %s \"name\", and pass that around"),
  NOT_ON_BOARD(ERROR, "the board %s has no %s '%s'"),
  NO_CLOCK(ERROR, "'%s' needs a timer, and the board %s has none", "describe one in its profile"),

  // Modules.
  LATE_IMPORT(ERROR, "imports must come before all other declarations"),
  NO_SUCH_MODULE(
      ERROR,
      "there is no module '%s', in flite's library or as a file %s",
      "add the folder that holds it with -i DIR"),
  WRONG_MODULE_NAME(ERROR, "this file is imported as '%s', but it holds the module '%s'"),
  IMPORT_CYCLE(
      ERROR,
      "modules cannot import one another: %s",
      "move what they share to a module of its own"),
  NOT_EXPORTED(ERROR, "the module '%s' does not export '%s'"),
  NOT_A_PART(ERROR, "'%s' is not a visible constructor, field or method of '%s'"),
  EXPORTED_TWICE(ERROR, "two different things are exported as '%s'"),
  MODULE_NOT_IMPORTED(ERROR, "'%s' is exported as a module, but is not imported"),
  MAIN_IS_MISSING(ERROR, "the module '%s' does not %s '%s'"),

  // Haskell's names.
  AMBIGUOUS_NAME(
      ERROR, "'%s' could mean %s", "write it in full, or leave one out with 'import ... hiding'"),
  UNDEFINED_TYPE(ERROR, "the type or class '%s' is not defined"),
  UNBOUND_TYPE_VARIABLE(ERROR, "the type variable '%s' is not in scope"),
  SIGNATURE_ALONE(ERROR, "'%s' has a signature here, but is not defined here"),
  PRAGMA_ALONE(ERROR, "'%s' has a NOINLINE pragma, but is not defined here"),
  SIGNATURE_TWICE(ERROR, "'%s' has two signatures"),
  NOT_A_METHOD(ERROR, "'%s' is not a method of the class %s"),

  // Records.
  NO_SUCH_FIELD(ERROR, "the constructor '%s' has no field '%s'"),
  NOT_A_FIELD(ERROR, "'%s' is not a field"),
  FIELD_TWICE(ERROR, "the field '%s' is given twice"),
  EMPTY_UPDATE(ERROR, "an update must name each field that it changes"),
  NO_SUCH_RECORD(ERROR, "no constructor has all of the fields %s"),
  MISSING_STRICT_FIELD(ERROR, "%s is strict, so it must be given"),
  FIELD_TYPES_DIFFER(ERROR, "the field '%s' has different types in different constructors"),
  HIDDEN_FIELD(
      ERROR,
      "the type of the field %s is hidden, so it has no selector",
      "match on the constructor instead"),

  // Kinds, and the declarations of types.
  WRONG_KIND(ERROR, "%s must have kind %s here, but has kind %s"),
  TOO_MANY_TYPE_ARGUMENTS(ERROR, "%s is given too many arguments, in %s"),
  PARTIAL_SYNONYM(ERROR, "the synonym %s must be given %s"),
  IMPREDICATIVE(
      ERROR,
      "a type with a 'forall' or a context cannot be part of this type",
      "wrap it in a newtype"),
  AMBIGUOUS_SIGNATURE(
      ERROR,
      "no use could tell which type is meant in %s",
      "each variable that is constrained must be part of the type itself"),
  SYNONYM_CYCLE(ERROR, "the synonym %s is defined by itself", "use 'data' or 'newtype'"),
  CLASS_CYCLE(ERROR, "the class %s is its own superclass"),
  WRONG_RESULT(ERROR, "the constructor '%s' must build a %s"),
  EXISTENTIAL_NEWTYPE(
      ERROR, "a newtype's constructor cannot have a context or hide a type", "use 'data'"),

  // Instances.
  NOT_A_CLASS(ERROR, "%s is not a class applied to types"),
  INSTANCE_TWICE(ERROR, "there is an instance %s already"),
  DEPENDENCY_CONFLICT(ERROR, "the instances %s and %s break the class's functional dependency"),
  UNDECIDABLE(
      ERROR,
      "the search for this instance might never end: %s",
      "if it does, allow it with {-# LANGUAGE UndecidableInstances #-}"),
  INSTANCES_LOOP(ERROR, "the search for an instance of %s, which %s needs, does not end"),
  CANNOT_DERIVE(ERROR, "%s cannot be derived here: %s"),

  // Haskell's types.
  MISMATCH(ERROR, "%s must have type %s, but has type %s"),
  TOO_MANY_ARGUMENTS(ERROR, "%s is given %s, but its type %s takes %s"),
  TOO_MANY_PARAMETERS(ERROR, "%s must have type %s, but is a function of %s"),
  FIELD_COUNT(ERROR, "%s has %s, but this pattern gives it %s"),
  NO_TYPE_PARAMETER(ERROR, "%s is given a type, but its own type %s has no variable left for it"),
  LAZY_EXISTENTIAL(
      ERROR, "%s says something of types, so it cannot be matched lazily", "match it with 'case'"),
  OVERLOADED_PATTERN(ERROR, "%s is defined by a pattern, so its signature cannot have a context"),
  NO_INSTANCE(ERROR, "%s needs an instance %s, and there is none"),
  OVERLAPPING_INSTANCES(ERROR, "%s needs an instance %s, and more than one could fit"),
  UNEQUAL_TYPES(ERROR, "%s needs the types %s and %s to be the same"),
  AMBIGUOUS_TYPE(
      ERROR,
      "%s needs an instance %s, but nothing says at which type",
      "add a signature, or an annotation such as (x :: Int)"),
  TYPE_TOO_LARGE(ERROR, "a type here has more than the limit of %,d parts");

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

  /** Whether only a Haskell program can have this. */
  public boolean isOfHaskell() {
    return compareTo(NEVER_MATCHES) > 0;
  }

  /** Whether this is about a program's types, and not its syntax or its names. */
  public boolean isOfTypes() {
    return compareTo(WRONG_KIND) >= 0;
  }

  /** Whether this names a part of Haskell that F-lite lacks. */
  public boolean isLackOfFlite() {
    return compareTo(NO_TYPE_CLASSES) >= 0 && compareTo(NO_EXTENSION) <= 0;
  }

  String message(Object... arguments) {
    return String.format(Locale.ROOT, message, arguments);
  }

  /** Returns the hint, or an empty string. It draws on the same arguments as the message. */
  String hint(Object... arguments) {
    return hint.formatted(arguments);
  }
}
