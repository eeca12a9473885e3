/*
 * Haskell's numbers: integers without a sign, overflow, and floating point.
 */

/* A function, since C compilers warn of a comparison with a constant zero. */
static ALWAYS_INLINE int is_below(Word a, Word b) {
  return a < b;
}

static ALWAYS_INLINE Word shift_unsigned(Word a, Word count) {
  return count < INT(INT_BITS) ? a >> INT_VALUE(count) & INT(-1) : 0;
}

#if CHECKS_OVERFLOW
#define OVERFLOWS(operation, a, b) \
  __builtin_##operation##_overflow((SignedWord)(a), (SignedWord)(b), &(SignedWord){0})
#define add_overflows(a, b) OVERFLOWS(add, a, b)
#define subtract_overflows(a, b) OVERFLOWS(sub, a, b)
#define multiply_overflows(a, b) OVERFLOWS(mul, a, INT_VALUE(b))
#else
#define add_overflows(a, b) LESS(((a) ^ ((a) + (b))) & ((b) ^ ((a) + (b))), 0)
#define subtract_overflows(a, b) LESS(((a) ^ (b)) & ((a) ^ ((a) - (b))), 0)
static MAYBE_UNUSED int multiply_overflows(Word a, Word b) {
  return b == INT(-1) ? subtract_overflows((Word)0, a) : b != 0 && QUOT(MULTIPLY(a, b), b) != a;
}
#endif

/* A product and a sum are each rounded, on every machine. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && defined(__FP_FAST_FMA)
#pragma GCC optimize("fp-contract=off")
#endif

typedef union {
  double real;
  uint64_t bits;
} RealBits;

static ALWAYS_INLINE uint64_t bits_of_real(double real) {
  RealBits both;
  both.real = real;
  return both.bits;
}

static ALWAYS_INLINE double real_of_bits(uint64_t bits) {
  RealBits both;
  both.bits = bits;
  return both.real;
}

static ALWAYS_INLINE double real_of_halves(Word high, Word low) {
  return real_of_bits((uint64_t)high << 32 | (uint32_t)low);
}

/* A function, since C compilers warn of a division by a constant zero. */
static ALWAYS_INLINE double divide_real(double a, double b) {
  return a / b;
}

/* C leaves the result open if it does not fit. This gives the least integer, as x86 does. */
static ALWAYS_INLINE Word truncate_real(double real) {
  const double limit = (double)((uint64_t)1 << (INT_BITS - 1));
  return real < limit && real > -limit ? INT((SignedWord)real) : (Word)1 << (HOST_BITS - 1);
}
