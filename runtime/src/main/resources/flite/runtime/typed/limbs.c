/*
 * Arithmetic on bare runs of limbs, the least significant first, as it is taught at school. A limb
 * is a Word, which lets the collector copy it as one.
 */

typedef Word Limb;

enum { LIMB_BITS = HOST_BITS, HALF_LIMB_BITS = LIMB_BITS / 2 };

/* GMP allocates, so firmware does without it. */
#if defined(FLITE_GMP) && !defined(FLITE_NO_MAIN)
#define USES_GMP 1
#else
#define USES_GMP 0
#endif

#define LOW_HALF(limb) ((limb) & (((Limb)1 << HALF_LIMB_BITS) - 1))
#define HIGH_HALF(limb) ((limb) >> HALF_LIMB_BITS)

/* Single limbs */

#if HOST_BITS == 32
#define HAS_DOUBLE_LIMB 1
typedef uint64_t DoubleLimb;
#elif defined(__SIZEOF_INT128__)
#define HAS_DOUBLE_LIMB 1
__extension__ typedef unsigned __int128 DoubleLimb;
#else
#define HAS_DOUBLE_LIMB 0
#endif

/* Gives the low limb of a * b. */
static ALWAYS_INLINE Limb limb_multiply(Limb *high, Limb a, Limb b) {
#if HAS_DOUBLE_LIMB
  DoubleLimb product = (DoubleLimb)a * b;
  *high = (Limb)(product >> LIMB_BITS);
  return (Limb)product;
#else
  Limb first = HIGH_HALF(a) * LOW_HALF(b) + HIGH_HALF(LOW_HALF(a) * LOW_HALF(b));
  Limb second = LOW_HALF(a) * HIGH_HALF(b) + LOW_HALF(first);
  *high = HIGH_HALF(a) * HIGH_HALF(b) + HIGH_HALF(first) + HIGH_HALF(second);
  return a * b;
#endif
}

/* The limb is not zero. Where there is no instruction for this, the builtin calls a library. */
static ALWAYS_INLINE unsigned limb_leading_zeros(Limb limb) {
#if defined(__GNUC__) && !defined(__TINYC__) && HOST_BITS == 64 && \
    (defined(__x86_64__) || defined(__aarch64__))
  return (unsigned)__builtin_clzll(limb);
#else
  unsigned zeros = 0;
  for (unsigned step = HALF_LIMB_BITS; step != 0; step >>= 1) {
    if (limb >> (LIMB_BITS - step) == 0) {
      zeros += step;
      limb <<= step;
    }
  }
  return zeros;
#endif
}

/* The bits that a shift by less than a limb pushes out. Two steps, as the count may be zero. */
#define SPILLED_LEFT(limb, count) ((limb) >> 1 >> (LIMB_BITS - 1 - (count)))
#define SPILLED_RIGHT(limb, count) ((limb) << 1 << (LIMB_BITS - 1 - (count)))

/*
 * (B * B - 1) / divisor - B, where B is 2 ^ LIMB_BITS and the divisor's top bit is set. It is long
 * division in half limbs, since C would call a library to divide a double limb.
 */
static MAYBE_UNUSED Limb limb_reciprocal(Limb divisor) {
  Limb reciprocal = 0, rest = ~divisor;
  for (int i = 0; i < 2; i++) {
    Limb digit = rest / HIGH_HALF(divisor), over = rest - digit * HIGH_HALF(divisor);
    while (HIGH_HALF(over) == 0 &&
           (HIGH_HALF(digit) != 0 || HIGH_HALF(digit * LOW_HALF(divisor)) > over)) {
      digit--;
      over += HIGH_HALF(divisor);
    }
    rest = (rest << HALF_LIMB_BITS | LOW_HALF(~(Limb)0)) - digit * divisor;
    reciprocal = reciprocal << HALF_LIMB_BITS | digit;
  }
  return reciprocal;
}

/*
 * Divides high * B + low by multiplying, in the way of Moller and Granlund. The divisor's top bit
 * is set, and high is less than it.
 */
static ALWAYS_INLINE Limb limb_divide(Limb *remainder, Limb high, Limb low, Limb divisor,
                                      Limb reciprocal) {
  Limb quotient, fraction = limb_multiply(&quotient, high, reciprocal) + low;
  quotient += high + (fraction < low) + 1;
  Limb rest = low - quotient * divisor;
  Limb too_large = 0 - (Limb)(rest > fraction); /* a mask, as no processor could predict a branch */
  quotient += too_large;
  rest += too_large & divisor;
  if (UNLIKELY(rest >= divisor)) {
    quotient++;
    rest -= divisor;
  }
  *remainder = rest;
  return quotient;
}

/* Runs of limbs. A function that gives a limb gives what is carried, borrowed or shifted out. */

static MAYBE_UNUSED int limbs_compare(const Limb *a, const Limb *b, size_t n) {
  while (n-- != 0) {
    if (a[n] != b[n]) {
      return a[n] < b[n] ? -1 : 1;
    }
  }
  return 0;
}

/* a is not the shorter. The result may be either operand. */
static MAYBE_UNUSED Limb limbs_add(Limb *result, const Limb *a, size_t an, const Limb *b,
                                   size_t bn) {
  Limb carry = 0;
  size_t i = 0;
  for (; i < bn; i++) {
    Limb sum = a[i] + b[i], total = sum + carry;
    carry = (Limb)(sum < b[i]) + (total < sum);
    result[i] = total;
  }
  for (; i < an; i++) {
    Limb total = a[i] + carry;
    carry = total < carry;
    result[i] = total;
  }
  return carry;
}

/* Likewise. */
static MAYBE_UNUSED Limb limbs_subtract(Limb *result, const Limb *a, size_t an, const Limb *b,
                                        size_t bn) {
  Limb borrow = 0;
  size_t i = 0;
  for (; i < bn; i++) {
    Limb difference = a[i] - b[i], total = difference - borrow;
    borrow = (Limb)(a[i] < b[i]) + (difference < borrow);
    result[i] = total;
  }
  for (; i < an; i++) {
    Limb total = a[i] - borrow;
    borrow = a[i] < borrow;
    result[i] = total;
  }
  return borrow;
}

/* result = a * factor */
static MAYBE_UNUSED Limb limbs_multiply_1(Limb *result, const Limb *a, size_t n, Limb factor) {
  Limb carry = 0;
  for (size_t i = 0; i < n; i++) {
    Limb high, low = limb_multiply(&high, a[i], factor) + carry;
    carry = high + (low < carry);
    result[i] = low;
  }
  return carry;
}

/* result += a * factor. The carry comes in last, so that a turn hardly waits for the one before. */
static MAYBE_UNUSED Limb limbs_add_multiple(Limb *result, const Limb *a, size_t n, Limb factor) {
  Limb carry = 0;
  for (size_t i = 0; i < n; i++) {
    Limb high, low = limb_multiply(&high, a[i], factor) + result[i];
    high += low < result[i];
    low += carry;
    carry = high + (low < carry);
    result[i] = low;
  }
  return carry;
}

/* result -= a * factor, which is ~(~result + a * factor). */
static MAYBE_UNUSED Limb limbs_subtract_multiple(Limb *result, const Limb *a, size_t n,
                                                 Limb factor) {
  Limb borrow = 0;
  for (size_t i = 0; i < n; i++) {
    Limb high, low = limb_multiply(&high, a[i], factor) + ~result[i];
    high += low < ~result[i];
    low += borrow;
    borrow = high + (low < borrow);
    result[i] = ~low;
  }
  return borrow;
}

/* Writes an + bn limbs. a is not the shorter, and b is not empty. */
static MAYBE_UNUSED void limbs_long_multiply(Limb *result, const Limb *a, size_t an, const Limb *b,
                                             size_t bn) {
  result[an] = limbs_multiply_1(result, a, an, b[0]);
  for (size_t i = 1; i < bn; i++) {
    result[an + i] = limbs_add_multiple(result + i, a, an, b[i]);
  }
}

/* The count is less than LIMB_BITS. */
static MAYBE_UNUSED Limb limbs_shift_left(Limb *result, const Limb *a, size_t n, unsigned count) {
  Limb spilled = 0;
  for (size_t i = 0; i < n; i++) {
    Limb limb = a[i];
    result[i] = limb << count | spilled;
    spilled = SPILLED_LEFT(limb, count);
  }
  return spilled;
}

/* The count is less than LIMB_BITS. The result may be a. */
static MAYBE_UNUSED void limbs_shift_right(Limb *result, const Limb *a, size_t n, unsigned count) {
  Limb spilled = 0;
  while (n-- != 0) {
    Limb limb = a[n];
    result[n] = limb >> count | spilled;
    spilled = SPILLED_RIGHT(limb, count);
  }
}

/* Writes n limbs, at least one, and gives the remainder. */
static MAYBE_UNUSED Limb limbs_divide_1(Limb *quotient, const Limb *a, size_t n, Limb divisor) {
  unsigned zeros = limb_leading_zeros(divisor);
  Limb scaled = divisor << zeros, reciprocal = limb_reciprocal(scaled);
  Limb rest = SPILLED_LEFT(a[n - 1], zeros);
  while (--n != 0) {
    Limb next = a[n] << zeros | SPILLED_LEFT(a[n - 1], zeros);
    quotient[n] = limb_divide(&rest, rest, next, scaled, reciprocal);
  }
  quotient[0] = limb_divide(&rest, rest, a[0] << zeros, scaled, reciprocal);
  return rest >> zeros;
}

/* Divides three limbs by two. That is the next limb of a long division, or rarely one more. */
static ALWAYS_INLINE Limb limbs_guess_quotient(const Limb *a, const Limb *b, Limb reciprocal) {
  Limb guess, rest;
  if (UNLIKELY(a[2] == b[1])) {
    return ~(Limb)0;
  }
  guess = limb_divide(&rest, a[2], a[1], b[1], reciprocal);
  do {
    Limb high, low = limb_multiply(&high, guess, b[0]);
    if (high < rest || (high == rest && low <= a[0])) {
      break;
    }
    guess--;
    rest += b[1];
  } while (rest >= b[1]);
  return guess;
}

/*
 * Knuth's algorithm D. Writes an - bn limbs, and leaves the remainder in the first bn limbs of a.
 * b has two limbs or more and its top bit set, and is more than the last bn limbs of a.
 */
static MAYBE_UNUSED void limbs_long_divide(Limb *quotient, Limb *a, size_t an, const Limb *b,
                                           size_t bn) {
  Limb reciprocal = limb_reciprocal(b[bn - 1]);
  for (size_t i = an - bn; i-- != 0;) {
    Limb *part = a + i;
    Limb guess = limbs_guess_quotient(part + bn - 2, b + bn - 2, reciprocal);
    Limb top = part[bn] - limbs_subtract_multiple(part, b, bn, guess);
    for (; UNLIKELY(top != 0); guess--) {
      top += limbs_add(part, part, bn, b, bn);
    }
    quotient[i] = guess;
  }
}
