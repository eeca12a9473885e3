/*
 * What firmware's own mathematics is built on: square roots, two power series, and numbers of twice
 * a double's precision.
 *
 * Each function follows its textbook formula. Where that would lose digits, it computes with pairs,
 * and rounds once at the end. That takes more time than a formula of its own for each range would,
 * but far less code. Every result is within 2 ulp, and special values are treated as in C99.
 */

#define SIGN_BIT ((uint64_t)1 << 63)
#define HIDDEN_BIT ((uint64_t)1 << 52)
#define REAL_INFINITY real_of_bits((uint64_t)0x7ff << 52)
#define REAL_NAN real_of_bits((uint64_t)0xfff << 51)

/* Below this, x * x is lost beside 1, and so most odd functions are x itself. */
#define REAL_TINY 0x1p-28

static ALWAYS_INLINE double real_abs(double x) {
  return real_of_bits(bits_of_real(x) & ~SIGN_BIT);
}

/* Negates x if the other is negative. */
static ALWAYS_INLINE double signed_as(double other, double x) {
  return real_of_bits(bits_of_real(x) ^ (bits_of_real(other) & SIGN_BIT));
}

/* A normal number is its 53 bits, as an integer, times two to this power less 52. */
static ALWAYS_INLINE int real_exponent(double x) {
  return (int)(bits_of_real(x) >> 52 & 0x7ff) - 1023;
}

static ALWAYS_INLINE uint64_t real_mantissa(double x) {
  return (bits_of_real(x) & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
}

/* Multiplies by two to a power of at most 2044 either way. Two steps, as that may be no double. */
static MAYBE_UNUSED NOINLINE double real_scale(double x, int power) {
  return x * real_of_bits((uint64_t)(1023 + power / 2) << 52) *
         real_of_bits((uint64_t)(1023 + power - power / 2) << 52);
}

/* Finds the root a bit at a time, so it is rounded correctly. */
static MAYBE_UNUSED NOINLINE double real_sqrt(double x) {
  if (!(x > 0 && x < REAL_INFINITY)) {
    return x < 0 ? REAL_NAN : x;
  }
  int shift = real_exponent(x) == -1023 ? 54 : 0;
  x = real_scale(x, shift);
  int power = real_exponent(x) - shift, odd = power % 2 != 0;
  uint64_t rest = odd ? 4 * real_mantissa(x) : 2 * real_mantissa(x), root = 0;
  for (uint64_t bit = 2 * HIDDEN_BIT; bit != 0; bit >>= 1) {
    if (rest >= 2 * root + bit) {
      rest -= 2 * root + bit;
      root += bit;
    }
    rest <<= 1;
  }
  /* The root has a bit to spare, and is never a tie. Its top bit adds one to the exponent. */
  return real_of_bits(((uint64_t)(1022 + (power - odd) / 2) << 52) + ((root + 1) >> 1));
}

/* Pairs. The high part is the nearest double to the sum of both. Nothing here may overflow. */

typedef struct {
  double high, low;
} RealPair;

static ALWAYS_INLINE RealPair pair_of(double high, double low) {
  RealPair pair;
  pair.high = high;
  pair.low = low;
  return pair;
}

#define AS_PAIR(x) pair_of(x, 0)

static ALWAYS_INLINE RealPair pair_negate(RealPair a) {
  return pair_of(-a.high, -a.low);
}

/* Knuth's. */
static MAYBE_UNUSED NOINLINE RealPair exact_sum(double a, double b) {
  double sum = a + b, of_b = sum - a;
  return pair_of(sum, (a - (sum - of_b)) + (b - of_b));
}

/* Dekker's. A factor is cut in two, so that the product of any two pieces fits a double. */
static MAYBE_UNUSED NOINLINE RealPair exact_product(double a, double b) {
  const uint64_t half = (uint64_t)1 << 26, upper = ~(2 * half - 1);
  double a1 = real_of_bits((bits_of_real(a) + half) & upper), a0 = a - a1;
  double b1 = real_of_bits((bits_of_real(b) + half) & upper), b0 = b - b1;
  double product = a * b;
  return pair_of(product, a1 * b1 - product + a1 * b0 + a0 * b1 + a0 * b0);
}

static MAYBE_UNUSED NOINLINE RealPair pair_plus(RealPair a, double b) {
  RealPair sum = exact_sum(a.high, b);
  return exact_sum(sum.high, sum.low + a.low);
}

static MAYBE_UNUSED NOINLINE RealPair pair_add(RealPair a, RealPair b) {
  return pair_plus(pair_plus(a, b.high), b.low);
}

static MAYBE_UNUSED NOINLINE RealPair pair_multiply(RealPair a, RealPair b) {
  RealPair product = exact_product(a.high, b.high);
  return exact_sum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

/* This and the root correct a double's answer by a step of Newton's method. */
static MAYBE_UNUSED NOINLINE RealPair pair_divide(RealPair a, RealPair b) {
  double quotient = a.high / b.high;
  RealPair back = exact_product(quotient, b.high);
  return exact_sum(quotient, (a.high - back.high - back.low + a.low - quotient * b.low) / b.high);
}

/* The root of square + sign * x * x. */
static MAYBE_UNUSED NOINLINE RealPair pair_root(double square, double sign, double x) {
  RealPair a = pair_plus(exact_product(sign * x, x), square);
  double root = real_sqrt(a.high);
  RealPair back = exact_product(root, root);
  return root == 0 ? a : exact_sum(root, (a.high - back.high - back.low + a.low) / (2 * root));
}

/* Series */

/* The sum of x^i / (first + i * step)!, as far as 17!. first is at least 2. */
static MAYBE_UNUSED NOINLINE double factorial_series(double x, int first, int step) {
  static const double terms[] = {
      1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880,
      1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, 1.0 / 87178291200,
      1.0 / 1307674368000, 1.0 / 20922789888000, 1.0 / 355687428096000};
  double sum = 0;
  for (int n = 17 - (17 - first) % step; n >= first; n -= step) {
    sum = sum * x + terms[n - 2];
  }
  return sum;
}

/*
 * x + x^3 / 3 + x^5 / 5 + ..., which is atanh x, or with every other term negated, atan x. For x up
 * to 0.172 it is good to 64 bits, as pow needs.
 */
static MAYBE_UNUSED NOINLINE RealPair odd_series(RealPair x, int alternates) {
  static const double terms[] = {1.0 / 25, 1.0 / 23, 1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15,
                                 1.0 / 13, 1.0 / 11, 1.0 / 9,  1.0 / 7,  1.0 / 5};
  RealPair square = pair_multiply(x, alternates ? pair_negate(x) : x);
  double tail = 0;
  for (size_t i = 0; i < sizeof terms / sizeof *terms; i++) {
    tail = (tail + terms[i]) * square.high;
  }
  RealPair from_third = pair_plus(pair_of(1.0 / 3, 0x1p-54 / 3), tail);
  return pair_multiply(x, pair_plus(pair_multiply(square, from_third), 1));
}
