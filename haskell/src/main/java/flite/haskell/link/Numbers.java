package flite.haskell.link;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Primitive;
import flite.core.WordSize;
import flite.haskell.types.Numerals;
import flite.haskell.types.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Gives numeric literals their values, once their types are known. */
record Numbers(WordSize wordSize) {

  /** The base of the digits that the library's {@code integerFromDigits} takes. */
  private static final int DIGIT_BITS = 24;

  /** Past this, a power of ten is far beyond any Double, and too large to compute in any case. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(100_000_000);

  /** A literal's exact value, {@code digits * 10 ^ power}. */
  record Scientific(BigInteger digits, int power) {
    static Scientific of(String text) {
      List<String> parts = Splitter.on(CharMatcher.anyOf("eE")).splitToList(text);
      BigDecimal mantissa = new BigDecimal(parts.get(0));
      BigInteger exponent =
          parts.size() == 1
              ? BigInteger.ZERO
              : new BigInteger(parts.get(1)).min(LARGEST_EXPONENT).max(LARGEST_EXPONENT.negate());
      return new Scientific(mantissa.unscaledValue(), exponent.intValue() - mantissa.scale());
    }
  }

  /** Returns the value at a type that the machine knows, if it needs no call. */
  Optional<Expr> constant(String text, String type) {
    if (type.equals(Types.DOUBLE.key()) || type.equals(Types.FLOAT.key())) {
      // The sign stays apart, since zero has one too.
      String decimal =
          Numerals.isFraction(text)
              ? text
              : (text.startsWith("-") ? "-" : "") + Numerals.integer(text).abs();
      return Optional.of(
          real(
              type.equals(Types.FLOAT.key())
                  ? Float.parseFloat(decimal)
                  : Double.parseDouble(decimal)));
    }
    if (!Numerals.isWhole(type) || Numerals.isFraction(text)) {
      return Optional.empty();
    }
    BigInteger value = Numerals.integer(text);
    return type.equals(Types.INTEGER.key()) ? small(value) : Optional.of(wrapped(value));
  }

  /** Returns an Integer that is an Int on every target. */
  Optional<Expr> small(BigInteger value) {
    return value.bitLength() < (wordSize == WordSize.BITS_64 ? Long.SIZE : Integer.SIZE)
        ? Optional.of(new Literal(value.longValue()))
        : Optional.empty();
  }

  static Table digits(BigInteger value) {
    BigInteger magnitude = value.abs();
    ImmutableLongArray.Builder digits = ImmutableLongArray.builder();
    for (int low = (magnitude.bitLength() - 1) / DIGIT_BITS * DIGIT_BITS;
        low >= 0;
        low -= DIGIT_BITS) {
      long digit = 0;
      for (int bit = 0; bit < DIGIT_BITS; bit++) {
        digit |= magnitude.testBit(low + bit) ? 1L << bit : 0;
      }
      digits.add(digit * value.signum());
    }
    return new Table(digits.build());
  }

  /** Where the word size is open, a wide Int is left for the C compiler to put together. */
  private Expr wrapped(BigInteger value) {
    long bits = wordSize == WordSize.BITS_32 ? value.intValue() : value.longValue();
    int low = (int) bits;
    if (wordSize != WordSize.EITHER || bits == low) {
      return new Literal(bits);
    }
    Expr high =
        Operation.of(
            Primitive.SHIFT_LEFT,
            new Literal((bits - low) >> Integer.SIZE),
            new Literal(Integer.SIZE));
    return Operation.of(Primitive.ADD, high, new Literal(low));
  }

  private static Expr real(double value) {
    return Double.isFinite(value)
        ? new Real(value)
        : Operation.of(Primitive.DIVIDE_REAL, new Real(Math.signum(value)), new Real(0));
  }
}
