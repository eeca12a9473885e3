/*
 * Firmware's sines, cosines and tangents, and their inverses.
 */

#define RIGHT_ANGLE pair_of(0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54)

/* The 32 bits of 2 / pi that start so many places after the point. The first may be -64. */
static MAYBE_UNUSED NOINLINE uint32_t two_over_pi(int place) {
  static const uint32_t words[] = {
      0x00000000, 0x00000000, 0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599,
      0x3c439041, 0xfe5163ab, 0xdebbc561, 0xb7246e3a, 0x424dd2e0, 0x06492eea, 0x09d1921c,
      0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484, 0xe99c7026, 0xb45f7e41, 0x3991d639,
      0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f, 0xef2f118b, 0x5a0a6d1f,
      0x6d367ecf, 0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b, 0x3d0739f7,
      0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08, 0x56033046, 0xfc7b6bab};
  unsigned index = (unsigned)(place + 64) / 32, skipped = (unsigned)(place + 64) % 32;
  return words[index] << skipped | words[index + 1] >> 1 >> (31 - skipped);
}

/*
 * Finds x = n * pi / 2 + r, where r is at most pi / 4 either way, and gives r. Only the last two
 * bits of n are kept. x is finite, and not negative.
 *
 * This is Payne and Hanek's way. In x * (2 / pi), the early bits of 2 / pi add only whole turns,
 * and the late ones are too small to matter. So 192 bits from the right place serve for any x.
 */
static MAYBE_UNUSED NOINLINE RealPair reduced_angle(double x, unsigned *n) {
  enum { WORDS = 6 };
  *n = 0;
  if (x < 0.785) {
    return AS_PAIR(x);
  }
  uint32_t low = (uint32_t)real_mantissa(x), high = (uint32_t)(real_mantissa(x) >> 32);
  uint32_t product[WORDS];
  uint64_t carry = 0;
  for (int i = WORDS - 1; i >= 0; i--) {
    uint32_t word = two_over_pi(real_exponent(x) - 54 + 32 * i);
    uint64_t sum = (uint64_t)word * low + (uint32_t)carry;
    product[i] = (uint32_t)sum;
    carry = (uint64_t)word * high + (carry >> 32) + (sum >> 32);
  }
  /* The top two bits count right angles. To round them, the rest is read with a sign. */
  *n = (product[0] + 0x20000000) >> 30;
  double weight = 0x1p-30;
  RealPair fraction = AS_PAIR((int32_t)(product[0] - ((uint32_t)*n << 30)) * weight);
  for (int i = 1; i < WORDS; i++) {
    weight *= 0x1p-32;
    fraction = pair_plus(fraction, product[i] * weight);
  }
  return pair_multiply(fraction, RIGHT_ANGLE);
}

/* The sine of n * pi / 2 + r. */
static MAYBE_UNUSED NOINLINE RealPair pair_sine(unsigned n, RealPair r) {
  RealPair square = pair_multiply(r, r), sine;
  double z = square.high;
  if (n % 2 == 0) {
    sine = pair_plus(r, -z * (r.high * factorial_series(-z, 3, 2) + r.low / 2));
  } else {
    sine = pair_plus(exact_sum(1, -z / 2), z * z * factorial_series(-z, 4, 2) - square.low / 2);
  }
  return n % 4 < 2 ? sine : pair_negate(sine);
}

/* The sine of x, which is not negative, and so many right angles more. */
static MAYBE_UNUSED NOINLINE double turned_sine(double x, unsigned turns) {
  unsigned n;
  if (!(x < REAL_INFINITY)) {
    return REAL_NAN;
  }
  RealPair r = reduced_angle(x, &n);
  return pair_sine(n + turns, r).high;
}

static MAYBE_UNUSED double real_sin(double x) {
  return signed_as(x, turned_sine(real_abs(x), 0));
}

static MAYBE_UNUSED double real_cos(double x) {
  return turned_sine(real_abs(x), 1);
}

static MAYBE_UNUSED double real_tan(double x) {
  unsigned n;
  if (!(real_abs(x) < REAL_INFINITY)) {
    return REAL_NAN;
  }
  RealPair r = reduced_angle(real_abs(x), &n);
  return signed_as(x, pair_divide(pair_sine(n, r), pair_sine(n + 1, r)).high);
}

/*
 * The angle of a point that has no negative coordinate. With c for the quarter that is nearest to
 * the slope t, atan t = atan c + atan ((t - c) / (1 + t c)).
 */
static MAYBE_UNUSED NOINLINE RealPair pair_angle(RealPair x, RealPair y) {
  static const RealPair of_quarters[] = {
      {0, 0},
      {0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57},
      {0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56},
      {0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56},
      {0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55}};
  int is_steep = y.high > x.high;
  RealPair t = is_steep ? pair_divide(x, y) : pair_divide(y, x);
  int quarters = (int)(4 * t.high + 0.5);
  double c = quarters * 0.25;
  RealPair rest = pair_divide(pair_plus(t, -c), pair_plus(pair_multiply(t, AS_PAIR(c)), 1));
  RealPair angle = pair_add(of_quarters[quarters], odd_series(rest, 1));
  return is_steep ? pair_add(RIGHT_ANGLE, pair_negate(angle)) : angle;
}

static MAYBE_UNUSED double real_atan(double x) {
  double size = real_abs(x);
  if (!(size >= REAL_TINY)) {
    return x;
  }
  return signed_as(x, pair_angle(AS_PAIR(1), AS_PAIR(AT_MOST(size, 0x1p64))).high);
}

static MAYBE_UNUSED double real_asin(double x) {
  double size = real_abs(x);
  if (!(size <= 1)) {
    return REAL_NAN;
  }
  return size < REAL_TINY ? x : signed_as(x, pair_angle(pair_root(1, -1, x), AS_PAIR(size)).high);
}

static MAYBE_UNUSED double real_acos(double x) {
  if (!(real_abs(x) <= 1)) {
    return REAL_NAN;
  }
  RealPair height = pair_root(1, -1, x);
  return x < 0 ? pair_add(RIGHT_ANGLE, pair_angle(height, AS_PAIR(-x))).high
               : pair_angle(AS_PAIR(x), height).high;
}
