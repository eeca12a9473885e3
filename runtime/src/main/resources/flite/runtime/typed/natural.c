/*
 * Natural numbers: the operations of natural.h, by those on bare runs of limbs.
 */

#define LIMB_COUNT(number) ((size_t)(number)[0])
#define LIMBS(number) ((number) + 1)

/* Completes a number of which n limbs have been written. */
static ALWAYS_INLINE Word natural_trim(Word *number, size_t n) {
  while (n != 0 && LIMBS(number)[n - 1] == 0) {
    n--;
  }
  number[0] = n;
  return 0;
}

CENTRAL Word natural_from_word(Word *result, Word word) {
  LIMBS(result)[0] = word >> INT_SHIFT;
  return natural_trim(result, 1);
}

CENTRAL Word natural_low_word(const Word *a) {
  return LIMB_COUNT(a) == 0 ? 0 : INT(LIMBS(a)[0]);
}

CENTRAL Word natural_bits(const Word *a) {
  size_t n = LIMB_COUNT(a);
  return n == 0 ? 0 : INT(n * LIMB_BITS - limb_leading_zeros(LIMBS(a)[n - 1]));
}

CENTRAL Word natural_compare(const Word *a, const Word *b) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  return INT(an == bn ? limbs_compare(LIMBS(a), LIMBS(b), an) : an < bn ? -1 : 1);
}

CENTRAL Word natural_add(Word *result, const Word *a, const Word *b) {
  const Word *longer = LIMB_COUNT(a) < LIMB_COUNT(b) ? b : a, *shorter = longer == a ? b : a;
  size_t n = LIMB_COUNT(longer), m = LIMB_COUNT(shorter);
  LIMBS(result)[n] = limbs_add(LIMBS(result), LIMBS(longer), n, LIMBS(shorter), m);
  return natural_trim(result, n + 1);
}

CENTRAL Word natural_subtract(Word *result, const Word *a, const Word *b) {
  limbs_subtract(LIMBS(result), LIMBS(a), LIMB_COUNT(a), LIMBS(b), LIMB_COUNT(b));
  return natural_trim(result, LIMB_COUNT(a));
}

CENTRAL Word natural_multiply_scratch(const Word *a, const Word *b) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  return INT(limbs_multiply_scratch(AT_LEAST(an, bn), AT_MOST(an, bn)) * sizeof(Limb));
}

CENTRAL Word natural_multiply(Word *result, const Word *a, const Word *b, Word *scratch) {
  const Word *longer = LIMB_COUNT(a) < LIMB_COUNT(b) ? b : a, *shorter = longer == a ? b : a;
  size_t n = LIMB_COUNT(longer), m = LIMB_COUNT(shorter);
  if (m == 0) {
    return natural_trim(result, 0);
  }
  limbs_multiply(LIMBS(result), LIMBS(longer), n, LIMBS(shorter), m, scratch);
  return natural_trim(result, n + m);
}

CENTRAL Word natural_shift(Word *result, const Word *a, Word count) {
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

CENTRAL Word natural_divide_scratch(const Word *a, const Word *b) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  return an < bn ? 0 : INT(limbs_divide_scratch(an, bn) * sizeof(Limb));
}

CENTRAL Word natural_divide(Word *quotient, Word *remainder, const Word *a, const Word *b,
                            Word *scratch) {
  size_t an = LIMB_COUNT(a), bn = LIMB_COUNT(b);
  if (an < bn) {
    natural_shift(remainder, a, 0);
    return natural_trim(quotient, 0);
  }
  limbs_divide(LIMBS(quotient), LIMBS(remainder), LIMBS(a), an, LIMBS(b), bn, scratch);
  natural_trim(remainder, bn);
  return natural_trim(quotient, an - bn + 1);
}

CENTRAL Word natural_and(Word *result, const Word *a, const Word *b) {
  size_t n = AT_MOST(LIMB_COUNT(a), LIMB_COUNT(b));
  for (size_t i = 0; i < n; i++) {
    LIMBS(result)[i] = LIMBS(a)[i] & LIMBS(b)[i];
  }
  return natural_trim(result, n);
}

CENTRAL Word natural_gcd(Word *result, const Word *a, const Word *b) {
  size_t n = limbs_gcd(LIMBS(result), LIMBS(a), LIMB_COUNT(a), LIMBS(b), LIMB_COUNT(b));
  return natural_trim(result, n);
}
