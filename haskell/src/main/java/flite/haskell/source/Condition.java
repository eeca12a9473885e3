package flite.haskell.source;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the expression of an {@code #if} as C does, in 64 bits. Its macros are already
 * expanded, and a name that is left counts as 0.
 */
final class Condition {
  private static final int DEPTH_LIMIT = 200;

  private record Value(long bits, boolean isUnsigned) {
    static Value of(boolean truth) {
      return new Value(truth ? 1 : 0, false);
    }

    boolean isTrue() {
      return bits != 0;
    }
  }

  private record Operator(String symbol, int precedence) {}

  /** Each comes before those that are a prefix of it. */
  private static final ImmutableList<Operator> OPERATORS =
      ImmutableList.of(
          new Operator("||", 1),
          new Operator("&&", 2),
          new Operator("|", 3),
          new Operator("^", 4),
          new Operator("&", 5),
          new Operator("==", 6),
          new Operator("!=", 6),
          new Operator("<<", 8),
          new Operator(">>", 8),
          new Operator("<=", 7),
          new Operator(">=", 7),
          new Operator("<", 7),
          new Operator(">", 7),
          new Operator("+", 9),
          new Operator("-", 9),
          new Operator("*", 10),
          new Operator("/", 10),
          new Operator("%", 10));

  private final Line line;
  private int depth;

  private Condition(Line line) {
    this.line = line;
  }

  static boolean holds(Line line) {
    Value value = new Condition(line).choice(true);
    line.skipSpace();
    if (line.peek() != '\n') {
      throw line.expected("an operator");
    }
    return value.isTrue();
  }

  /** An operand that is not {@code needed} may divide by zero. */
  private Value choice(boolean needed) {
    Value test = binary(1, needed);
    if (!line.skip("?")) {
      return test;
    }
    depth++;
    Value yes = choice(needed && test.isTrue());
    line.expect(":");
    Value no = choice(needed && !test.isTrue());
    depth--;
    return new Value(test.isTrue() ? yes.bits : no.bits, yes.isUnsigned || no.isUnsigned);
  }

  private Value binary(int lowest, boolean needed) {
    Value left = unary(needed);
    for (Operator next = operator(); next != null && next.precedence >= lowest; next = operator()) {
      int start = line.offset();
      line.expect(next.symbol);
      boolean isDecided = next.symbol.equals(left.isTrue() ? "||" : "&&");
      Value right = binary(next.precedence + 1, needed && !isDecided);
      if (right.isTrue() || !(next.symbol.equals("/") || next.symbol.equals("%"))) {
        left = apply(next.symbol, left, right);
      } else if (needed) {
        throw line.error(start, Problem.CONDITION_DIVIDES_BY_ZERO);
      }
    }
    return left;
  }

  private @Nullable Operator operator() {
    int at = line.skipSpace();
    for (Operator operator : OPERATORS) {
      if (line.file().text().startsWith(operator.symbol, at)) {
        return operator;
      }
    }
    return null;
  }

  private static Value apply(String symbol, Value left, Value right) {
    long x = left.bits;
    long y = right.bits;
    boolean unsigned = left.isUnsigned || right.isUnsigned;
    int order = unsigned ? Long.compareUnsigned(x, y) : Long.compare(x, y);
    return switch (symbol) {
      case "||" -> Value.of(x != 0 || y != 0);
      case "&&" -> Value.of(x != 0 && y != 0);
      case "==" -> Value.of(order == 0);
      case "!=" -> Value.of(order != 0);
      case "<=" -> Value.of(order <= 0);
      case ">=" -> Value.of(order >= 0);
      case "<" -> Value.of(order < 0);
      case ">" -> Value.of(order > 0);
      case "<<" -> shiftLeft(left, y);
      case ">>" -> shiftLeft(left, -y);
      case "|" -> new Value(x | y, unsigned);
      case "^" -> new Value(x ^ y, unsigned);
      case "&" -> new Value(x & y, unsigned);
      case "+" -> new Value(x + y, unsigned);
      case "-" -> new Value(x - y, unsigned);
      case "*" -> new Value(x * y, unsigned);
      case "/" -> new Value(unsigned ? Long.divideUnsigned(x, y) : x / y, unsigned);
      default -> new Value(unsigned ? Long.remainderUnsigned(x, y) : x % y, unsigned);
    };
  }

  private static Value shiftLeft(Value value, long count) {
    long x = value.bits;
    if (count >= Long.SIZE || count <= -Long.SIZE) {
      return new Value(count < 0 && x < 0 && !value.isUnsigned ? -1 : 0, value.isUnsigned);
    }
    long bits = count >= 0 ? x << count : value.isUnsigned ? x >>> -count : x >> -count;
    return new Value(bits, value.isUnsigned);
  }

  private Value unary(boolean needed) {
    if (++depth > DEPTH_LIMIT) {
      throw line.expected("at most " + DEPTH_LIMIT + " levels of nesting");
    }
    Value value;
    if (line.skip("(")) {
      value = choice(needed);
      line.expect(")");
    } else if (line.skip("!")) {
      value = Value.of(!unary(needed).isTrue());
    } else if (line.skip("~")) {
      value = apply("^", new Value(-1, false), unary(needed));
    } else if (line.skip("-")) {
      value = apply("-", Value.of(false), unary(needed));
    } else if (line.skip("+")) {
      value = unary(needed);
    } else {
      value = line.skip("'") ? character() : word();
    }
    depth--;
    return value;
  }

  private Value character() {
    String text = line.upTo('\'');
    int escape = text.length() == 2 ? "0abtnvfr\\'\"".indexOf(text.charAt(1)) : -1;
    if (text.startsWith("\\") && escape >= 0) {
      return new Value("\0\007\b\t\n\013\f\r\\'\"".charAt(escape), false);
    } else if (text.length() != 1) {
      throw line.expected("one character between the quotes");
    }
    return new Value(text.charAt(0), false);
  }

  private Value word() {
    int start = line.skipSpace();
    String word = line.word();
    if (word.isEmpty()) {
      throw line.expected("a value");
    } else if (Line.isDigit(word.charAt(0))) {
      return number(word, start);
    } else if (line.skip("(")) {
      throw line.error(start, Problem.NOT_A_FUNCTION_MACRO, word);
    }
    return Value.of(false);
  }

  private Value number(String word, int start) {
    String digits = CharMatcher.anyOf("uUlL").trimTrailingFrom(word);
    int radix =
        digits.matches("0[xX].*")
            ? 16
            : digits.matches("0[bB].*") ? 2 : word.startsWith("0") ? 8 : 10;
    try {
      long bits =
          Long.parseUnsignedLong(digits.substring(radix == 16 || radix == 2 ? 2 : 0), radix);
      return new Value(bits, bits < 0 || CharMatcher.anyOf("uU").matchesAnyOf(word));
    } catch (NumberFormatException e) {
      throw line.error(start, Problem.BAD_DIRECTIVE, "an integer of at most 64 bits");
    }
  }
}
