/*
 * Words and integers.
 *
 * An integer fills a word in Haskell, and has three bits fewer in F-lite. It is kept "scaled":
 * shifted to the top of the word, with zeros below. Sums, differences, comparisons and remainders
 * then need no shift, and wrap by themselves. With FLITE_WORD_SIZE 32 on a 64-bit host, the shift
 * is 32 bits longer.
 *
 * The macros may evaluate an operand twice. A divisor is never zero, nor a count negative: the
 * machine has checked.
 */

#include <stddef.h>
#include <stdint.h>

typedef uintptr_t Word;
typedef intptr_t SignedWord;

#if UINTPTR_MAX > 0xffffffff
#define HOST_BITS 64
#elif UINTPTR_MAX == 0xffffffff
#define HOST_BITS 32
#else
#error "flite's programs need a 32-bit or 64-bit C compiler"
#endif

#ifndef FLITE_WORD_SIZE
#define FLITE_WORD_SIZE HOST_BITS
#elif FLITE_WORD_SIZE != 32 && FLITE_WORD_SIZE != 64
#error "FLITE_WORD_SIZE must be 32 or 64"
#elif FLITE_WORD_SIZE > HOST_BITS
#error "this program needs 64-bit words (a wide literal, or --word-size 64), but the target has 32"
#endif

/* Whether the program is Haskell, and whether it opens files. */
#ifndef TYPED
#define TYPED 0
#define OPENS_FILES 0
#define CATCHES 0
#endif

/* What a word counts for in limits and statistics, so that a desktop can predict a board. */
#define WORD_BYTES (FLITE_WORD_SIZE / 8)
enum { INT_BITS = FLITE_WORD_SIZE - (TYPED ? 0 : 3), INT_SHIFT = HOST_BITS - INT_BITS };

/* C leaves these two choices to the compiler. */
typedef char needs_signed_casts_to_wrap[(SignedWord)UINTPTR_MAX == -1 ? 1 : -1];
typedef char needs_arithmetic_right_shift[(SignedWord)-8 >> 1 == -4 ? 1 : -1];

#define INT(n) ((Word)(n) << INT_SHIFT)
#define INT_VALUE(w) ((SignedWord)(w) >> INT_SHIFT)

#define AT_MOST(a, b) ((a) < (b) ? (a) : (b))
#define AT_LEAST(a, b) ((a) > (b) ? (a) : (b))

#define EQUAL(a, b) ((Word)(a) == (Word)(b))
#define LESS(a, b) ((SignedWord)(a) < (SignedWord)(b))

/* One factor must lose its scale, which is free if it is a constant. */
#define MULTIPLY(a, b) (IS_CONSTANT(a) ? (Word)INT_VALUE(a) * (b) : (a) * (Word)INT_VALUE(b))

#define IS_POSITIVE_CONSTANT(b) (IS_CONSTANT(b) && LESS(0, b))
#define DIV(a, b) (IS_POSITIVE_CONSTANT(b) ? int_div_positive(a, b) : int_div(a, b))
#define MOD(a, b) (IS_POSITIVE_CONSTANT(b) ? int_mod_positive(a, b) : int_mod(a, b))
#define QUOT(a, b) int_quot(a, b)
#define REM(a, b) int_rem(a, b)
#define SHIFT_LEFT(a, b) int_shift_left(a, b)
#define SHIFT_RIGHT(a, b) int_shift_right(a, b)

/* Many 64-bit processors divide half words several times faster than whole ones. */
#define ARE_HALF_WORDS(a, b) \
  (FLITE_WORD_SIZE == 64 && !IS_CONSTANT(b) && LIKELY(((a) | (b)) >> (HOST_BITS / 2) == 0))

/* C's division can overflow only by -1, which a scaled divisor is only if it fills the word. */
#define IS_MINUS_ONE(b) (INT_SHIFT == 0 && (b) == UINTPTR_MAX)

static ALWAYS_INLINE Word int_quot(Word a, Word b) {
  return INT(ARE_HALF_WORDS(a, b) ? (Word)((uint32_t)a / (uint32_t)b)
             : IS_MINUS_ONE(b)    ? 0 - a
                                  : (Word)((SignedWord)a / (SignedWord)b));
}

static ALWAYS_INLINE Word int_rem(Word a, Word b) {
  return ARE_HALF_WORDS(a, b) ? (uint32_t)a % (uint32_t)b
         : IS_MINUS_ONE(b)    ? 0
                              : (Word)((SignedWord)a % (SignedWord)b);
}

static inline MAYBE_UNUSED Word int_div(Word a, Word b) {
  if (LESS(a ^ b, 0)) {
    return int_quot(a, b) - (int_rem(a, b) != 0 ? INT(1) : 0);
  }
  return int_quot(a, b);
}

static inline MAYBE_UNUSED Word int_mod(Word a, Word b) {
  Word rest = int_rem(a, b);
  return UNLIKELY(LESS(rest ^ b, 0)) && rest != 0 ? rest + b : rest;
}

/* Rounds down without a branch: for a negative a, floor(a / b) is ~(~a / b). */
static ALWAYS_INLINE Word floor_quotient(Word a, Word positive) {
  Word sign = LESS(a, 0) ? UINTPTR_MAX : 0;
  return ((a ^ sign) / positive) ^ sign;
}

static ALWAYS_INLINE Word int_div_positive(Word a, Word b) {
  if ((b & (b - 1)) == 0) {
    return (Word)((SignedWord)a >> CONSTANT_LOG2(b >> INT_SHIFT)) & INT(-1);
  }
  return INT(floor_quotient(a, b));
}

static ALWAYS_INLINE Word int_mod_positive(Word a, Word b) {
  return (b & (b - 1)) == 0 ? a & (b - 1) : a - floor_quotient(a, b) * b;
}

static ALWAYS_INLINE Word int_shift_left(Word a, Word count) {
  return count < INT(INT_BITS) ? a << INT_VALUE(count) : 0;
}

static ALWAYS_INLINE Word int_shift_right(Word a, Word count) {
  return (Word)((SignedWord)a >> (count < INT(INT_BITS) ? INT_VALUE(count) : INT_BITS - 1)) & INT(-1);
}
