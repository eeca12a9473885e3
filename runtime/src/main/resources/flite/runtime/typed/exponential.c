/*
 * Firmware's exponentials, logarithms, powers and hyperbolic functions.
 */

#define LOG_OF_TWO pair_of(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56)

/* Past this, e^x dwarfs 1. */
#define LARGE_EXPONENT 40

/* Finds p and n such that e^x = (1 + p) * 2^n, and gives p. */
static MAYBE_UNUSED NOINLINE RealPair reduced_exp(RealPair x, int *n) {
  *n = (int)(x.high * 1.4426950408889634 + signed_as(x.high, 0.5));
  RealPair r = pair_add(x, pair_multiply(AS_PAIR(-*n), LOG_OF_TWO));
  return pair_plus(r, r.high * (r.low + r.high * factorial_series(r.high, 2, 1)));
}

/* e^x * 2^power */
static MAYBE_UNUSED NOINLINE double scaled_exp(RealPair x, int power) {
  int n;
  if (!(real_abs(x.high) < 800)) {
    return x.high < 0 ? 0 : x.high * REAL_INFINITY;
  }
  double near_one = pair_plus(reduced_exp(x, &n), 1).high;
  return real_scale(near_one, n + power);
}

/* e^x - 1, for x that is not large. */
static MAYBE_UNUSED NOINLINE RealPair pair_expm1(double x) {
  int n;
  RealPair p = reduced_exp(AS_PAIR(x), &n);
  double power = real_scale(1, n);
  return pair_add(exact_sum(power, -1), pair_of(p.high * power, p.low * power));
}

static MAYBE_UNUSED double real_exp(double x) {
  return scaled_exp(AS_PAIR(x), 0);
}

static MAYBE_UNUSED double real_expm1(double x) {
  return x == 0 ? x : real_abs(x) < LARGE_EXPONENT ? pair_expm1(x).high : real_exp(x) - 1;
}

/* For x that is positive and finite. With m near 1, log m = 2 atanh ((m - 1) / (m + 1)). */
static MAYBE_UNUSED NOINLINE RealPair pair_log(RealPair x) {
  int n = real_exponent(x.high) == -1023 ? real_exponent(x.high * 0x1p54) - 54
                                         : real_exponent(x.high);
  n += real_scale(x.high, -n) > 1.4142135623730951;
  RealPair m = pair_of(real_scale(x.high, -n), real_scale(x.low, -n));
  RealPair half = odd_series(pair_divide(pair_plus(m, -1), pair_plus(m, 1)), 0);
  return pair_add(pair_multiply(AS_PAIR(n), LOG_OF_TWO), pair_of(2 * half.high, 2 * half.low));
}

static MAYBE_UNUSED NOINLINE double rounded_log(RealPair x) {
  if (x.high > 0 && x.high < REAL_INFINITY) {
    return pair_log(x).high;
  }
  return x.high == 0 ? -REAL_INFINITY : x.high < 0 ? REAL_NAN : x.high;
}

static MAYBE_UNUSED double real_log(double x) {
  return rounded_log(AS_PAIR(x));
}

static MAYBE_UNUSED double real_log1p(double x) {
  return real_abs(x) < REAL_TINY * REAL_TINY ? x : rounded_log(exact_sum(1, x));
}

/* For x that is not negative. Adding 2^52 rounds any fraction off. */
static ALWAYS_INLINE int is_whole(double x) {
  return x >= 0x1p52 || (double)(x + 0x1p52) - 0x1p52 == x;
}

static MAYBE_UNUSED double real_pow(double x, double y) {
  double base = real_abs(x), size = real_abs(y), result;
  if (y == 0 || x == 1) {
    return 1;
  }
  if (x != x || y != y || (x < 0 && base < REAL_INFINITY && !is_whole(size))) {
    return REAL_NAN;
  }
  if (base == 1) {
    result = 1;
  } else if (base == 0 || base == REAL_INFINITY || size > 0x1p64) {
    result = (base > 1) == (y > 0) ? REAL_INFINITY : 0;
  } else {
    result = scaled_exp(pair_multiply(pair_log(AS_PAIR(base)), AS_PAIR(y)), 0);
  }
  return size >= 1 && is_whole(size) && !is_whole(size / 2) ? signed_as(x, result) : result;
}

/* (e^x + sign / e^x) / 2, for x that is not negative. */
static MAYBE_UNUSED NOINLINE double hyperbolic(double x, double sign) {
  if (!(x < LARGE_EXPONENT)) {
    return scaled_exp(AS_PAIR(x), -1);
  }
  RealPair power = pair_plus(pair_expm1(x), 1);
  return pair_add(power, pair_divide(AS_PAIR(sign), power)).high / 2;
}

static MAYBE_UNUSED double real_sinh(double x) {
  return real_abs(x) < REAL_TINY ? x : signed_as(x, hyperbolic(real_abs(x), -1));
}

static MAYBE_UNUSED double real_cosh(double x) {
  return hyperbolic(real_abs(x), 1);
}

static MAYBE_UNUSED double real_tanh(double x) {
  double size = real_abs(x);
  if (!(size >= REAL_TINY)) {
    return x;
  }
  RealPair grown = pair_expm1(AT_MOST(2 * size, LARGE_EXPONENT));
  return signed_as(x, pair_divide(grown, pair_plus(grown, 2)).high);
}

/* log (x + sqrt (x * x + square)), for x that is positive. */
static MAYBE_UNUSED NOINLINE double inverse_hyperbolic(double x, double square) {
  if (x < 1 / REAL_TINY) {
    return pair_log(pair_plus(pair_root(square, 1, x), x)).high;
  }
  return x < REAL_INFINITY ? pair_add(pair_log(AS_PAIR(x)), LOG_OF_TWO).high : x;
}

static MAYBE_UNUSED double real_asinh(double x) {
  return real_abs(x) < REAL_TINY ? x : signed_as(x, inverse_hyperbolic(real_abs(x), 1));
}

static MAYBE_UNUSED double real_acosh(double x) {
  return x < 1 ? REAL_NAN : inverse_hyperbolic(x, -1);
}

static MAYBE_UNUSED double real_atanh(double x) {
  if (!(real_abs(x) < 1)) {
    return real_abs(x) == 1 ? x * REAL_INFINITY : REAL_NAN;
  }
  return real_abs(x) < REAL_TINY
             ? x
             : pair_log(pair_divide(exact_sum(1, x), exact_sum(1, -x))).high / 2;
}
