/*
 * Natural numbers of any size: the magnitudes of Integers.
 *
 * A number is a count of limbs and then the limbs, the least significant first. The last is never
 * zero, so zero has none. A limb is a Word, which lets the collector copy it as one.
 *
 * A result never overlaps an operand. Its room is that of Base.Prim, n / 8 + 32 bytes for n bits,
 * which always holds the count and two limbs more than n / LIMB_BITS.
 *
 * The functions named limbs_* work on bare runs of limbs, in the manner of GMP's mpn_*.
 */

typedef Word Limb;

enum { LIMB_BITS = HOST_BITS, HALF_LIMB_BITS = LIMB_BITS / 2 };

#define LIMB_COUNT(number) ((size_t)(number)[0])
#define LIMBS(number) ((number) + 1)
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

/* a is not the shorter. The result may be a. */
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

/* a is not the shorter. */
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
static MAYBE_UNUSED void limbs_multiply(Limb *result, const Limb *a, size_t an, const Limb *b,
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
 * b has two limbs or more and its top bit set, and the last limb of a is less than that of b.
 */
static MAYBE_UNUSED void limbs_divide(Limb *quotient, Limb *a, size_t an, const Limb *b,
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

/* The primitives */

/* Completes a number of which n limbs have been written. */
static ALWAYS_INLINE Word natural_trim(Word *number, size_t n) {
  while (n != 0 && LIMBS(number)[n - 1] == 0) {
    n--;
  }
  number[0] = n;
  return 0;
}

static MAYBE_UNUSED Word natural_from_word(Word *result, Word word) {
  LIMBS(result)[0] = word >> INT_SHIFT;
  return natural_trim(result, 1);
}

static MAYBE_UNUSED Word natural_low_word(const Word *a) {
  return LIMB_COUNT(a) == 0 ? 0 : INT(LIMBS(a)[0]);
}

static MAYBE_UNUSED Word natural_bits(const Word *a) {
  size_t n = LIMB_COUNT(a);
  return n == 0 ? 0 : INT(n * LIMB_BITS - limb_leading_zeros(LIMBS(a)[n - 1]));
}

static MAYBE_UNUSED Word natural_compare(const Word *a, const Word *b) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  return INT(an == bn ? limbs_compare(LIMBS(a), LIMBS(b), an) : an < bn ? -1 : 1);
}

static MAYBE_UNUSED Word natural_add(Word *result, const Word *a, const Word *b) {
  const Word *longer = LIMB_COUNT(a) < LIMB_COUNT(b) ? b : a, *shorter = longer == a ? b : a;
  size_t n = LIMB_COUNT(longer), m = LIMB_COUNT(shorter);
  LIMBS(result)[n] = limbs_add(LIMBS(result), LIMBS(longer), n, LIMBS(shorter), m);
  return natural_trim(result, n + 1);
}

static MAYBE_UNUSED Word natural_subtract(Word *result, const Word *a, const Word *b) {
  limbs_subtract(LIMBS(result), LIMBS(a), LIMB_COUNT(a), LIMBS(b), LIMB_COUNT(b));
  return natural_trim(result, LIMB_COUNT(a));
}

static MAYBE_UNUSED Word natural_multiply(Word *result, const Word *a, const Word *b) {
  const Word *longer = LIMB_COUNT(a) < LIMB_COUNT(b) ? b : a, *shorter = longer == a ? b : a;
  size_t n = LIMB_COUNT(longer), m = LIMB_COUNT(shorter);
  if (m == 0) {
    return natural_trim(result, 0);
  }
  limbs_multiply(LIMBS(result), LIMBS(longer), n, LIMBS(shorter), m);
  return natural_trim(result, n + m);
}

static MAYBE_UNUSED Word natural_shift(Word *result, const Word *a, Word count) {
  SignedWord left = INT_VALUE(count);
  Word distance = left < 0 ? 0 - (Word)left : (Word)left;
  size_t n = LIMB_COUNT(a), whole = distance / LIMB_BITS;
  unsigned part = (unsigned)(distance % LIMB_BITS);
  if (n == 0 || (left < 0 && whole >= n)) {
    return natural_trim(result, 0);
  }
  if (left < 0) {
    limbs_shift_right(LIMBS(result), LIMBS(a) + whole, n - whole, part);
    return natural_trim(result, n - whole);
  }
  for (size_t i = 0; i < whole; i++) {
    ((volatile Limb *)LIMBS(result))[i] = 0; /* volatile, or the loop becomes a call of memset */
  }
  LIMBS(result)[whole + n] = limbs_shift_left(LIMBS(result) + whole, LIMBS(a), n, part);
  return natural_trim(result, whole + n + 1);
}

static MAYBE_UNUSED Word natural_divide(Word *quotient, Word *remainder, const Word *a,
                                        const Word *b) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  if (an < bn) {
    natural_shift(remainder, a, 0);
    return natural_trim(quotient, 0);
  }
  if (bn == 1) {
    LIMBS(remainder)[0] = limbs_divide_1(LIMBS(quotient), LIMBS(a), an, LIMBS(b)[0]);
  } else {
    /* Both operands are scaled to set the divisor's top bit. Its copy fits behind the quotient. */
    unsigned zeros = limb_leading_zeros(LIMBS(b)[bn - 1]);
    Limb *rest = LIMBS(remainder), *divisor = LIMBS(quotient) + (an - bn + 1);
    limbs_shift_left(divisor, LIMBS(b), bn, zeros);
    rest[an] = limbs_shift_left(rest, LIMBS(a), an, zeros);
    limbs_divide(LIMBS(quotient), rest, an + 1, divisor, bn);
    limbs_shift_right(rest, rest, bn, zeros);
  }
  natural_trim(remainder, bn);
  return natural_trim(quotient, an - bn + 1);
}

static MAYBE_UNUSED Word natural_and(Word *result, const Word *a, const Word *b) {
  size_t n = AT_MOST(LIMB_COUNT(a), LIMB_COUNT(b));
  for (size_t i = 0; i < n; i++) {
    LIMBS(result)[i] = LIMBS(a)[i] & LIMBS(b)[i];
  }
  return natural_trim(result, n);
}
