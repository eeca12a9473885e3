package flite.haskell.types;

import com.google.common.base.CharMatcher;
import flite.core.WordSize;
import java.math.BigInteger;
import java.util.OptionalLong;

/** Reads the text of a numeric literal, which may start with a minus sign. */
public final class Numerals {
  private static final int LONGEST_SMALL = 12;

  private Numerals() {}

  /** Whether the type with this key holds a small integer as itself. */
  public static boolean isWhole(String type) {
    return type.equals(Types.INT.key())
        || type.equals(Types.INTEGER.key())
        || type.equals(Types.WORD.key());
  }

  public static boolean isFraction(String text) {
    return radix(text) == 10 && CharMatcher.anyOf(".eE").matchesAnyOf(text);
  }

  /** Returns the value of an integer that fits in a tagged word on every target. */
  public static OptionalLong small(String text) {
    if (text.length() > LONGEST_SMALL || isFraction(text)) {
      return OptionalLong.empty();
    }
    long value = integer(text).longValue();
    return WordSize.BITS_32.fits(value) ? OptionalLong.of(value) : OptionalLong.empty();
  }

  public static BigInteger integer(String text) {
    if (text.startsWith("-")) {
      return integer(text.substring(1)).negate();
    }
    return radix(text) == 10
        ? new BigInteger(text)
        : new BigInteger(text.substring(2), radix(text));
  }

  private static int radix(String text) {
    int letter = text.startsWith("-") ? 2 : 1;
    return switch (text.length() > letter ? text.charAt(letter) : '0') {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }
}
