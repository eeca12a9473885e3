/*
 * Where Haskell and C leave arguments and results for each other. Each is taken before anything else
 * can run. On a target of 32 bits, a number of 64 takes two slots, the low half first.
 */

#if !defined(__GNUC__) && !defined(__TINYC__)
#error "calls to and from C need a compiler that can give a function another name with __asm__"
#endif

/* C's names are given as symbols only, so that they never meet a header's declarations, or ours. */
#define AS_TEXT(words) #words
#define PREFIXED(prefix, name) __asm__(AS_TEXT(prefix) name)
#ifdef __USER_LABEL_PREFIX__
#define SYMBOL(name) PREFIXED(__USER_LABEL_PREFIX__, name)
#else
#define SYMBOL(name) __asm__(name)
#endif

#ifndef FLITE_H
typedef void (*flite_function)(void);
#endif

SHARED union {
  Word word;
  double real;
} exchange[SLOTS];

static ALWAYS_INLINE Word put_word(Word slot, Word word) {
  exchange[INT_VALUE(slot)].word = word;
  return 0;
}

static ALWAYS_INLINE Word put_real(Word slot, double real) {
  exchange[INT_VALUE(slot)].real = real;
  return 0;
}

static ALWAYS_INLINE void put_wide(size_t slot, uint64_t number) {
  exchange[slot].word = INT(number);
  exchange[slot + 1].word = INT(number >> 32);
}

static ALWAYS_INLINE uint64_t wide_at(size_t slot) {
  uint64_t low = (uint64_t)INT_VALUE(exchange[slot].word);
  return INT_BITS == 64 ? low : (uint32_t)low | (uint64_t)INT_VALUE(exchange[slot + 1].word) << 32;
}

#define CALL_C(number) ((void)foreign_calls[INT_VALUE(number)](), INT(0))

#if HAS_CALLBACKS
/* Whether the run was begun by flite_start, and so leaves out main. */
SHARED int only_serves;

/* Whether Haskell can be called now. If not, that is a fault. */
CENTRAL int may_call_haskell(const char *name);
/* Returns whether there is a result. After a fault there is none. */
CENTRAL int call_haskell(size_t number);

/* Code cannot be made at run time, so each "wrapper" has so many functions to give out. */
#define EIGHT_STUBS(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7)
#ifdef FLITE_NO_MAIN
#define EACH_STUB(X) EIGHT_STUBS(X, 00)
#else
#define EACH_STUB(X)                                                          \
  EIGHT_STUBS(X, 00) EIGHT_STUBS(X, 01) EIGHT_STUBS(X, 02) EIGHT_STUBS(X, 03) \
  EIGHT_STUBS(X, 04) EIGHT_STUBS(X, 05) EIGHT_STUBS(X, 06) EIGHT_STUBS(X, 07)
#endif
#endif
