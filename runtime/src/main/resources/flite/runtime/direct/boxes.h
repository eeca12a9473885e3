/*
 * The direct machine: Haskell's numbers in the heap.
 *
 * In arithmetic, an integer fills its word and a real is a double: they are "raw". In the heap, an
 * integer is tagged if it fits in three bits fewer, and only otherwise boxed. A real always is.
 */

#define TAG(raw) ((Word)(raw) << 3)
#define UNTAG(w) ((Word)((SignedWord)(w) >> 3))
#define FITS(raw) (UNTAG(TAG(raw)) == (raw))
#define TAG_OR(raw, box) (FITS(raw) ? TAG(raw) : (box))

/* On x86, one multiplication both shifts and tests. */
#if CHECKS_OVERFLOW && (defined(__x86_64__) || defined(__i386__))
#define FAILS_TO_TAG(target, raw)                                      \
  __extension__({                                                      \
    SignedWord tagged;                                                 \
    int fails = __builtin_mul_overflow((SignedWord)(raw), 8, &tagged); \
    target = (Word)tagged;                                             \
    fails;                                                             \
  })
#else
#define FAILS_TO_TAG(target, raw) (target = TAG(raw), !FITS(raw))
#endif

#define CONTENTS(w) (BOXED(w) + 1)
#define INTEGER_OF(w) (LIKELY(IS_INT(w)) ? UNTAG(w) : CONTENTS(w)[0])

#if HOST_BITS == 64
#define REAL_WORDS 1
#define HIGH_WORD(bits) 0
#define real_of_words(low, high) real_of_bits(low)
#else
#define REAL_WORDS 2
#define HIGH_WORD(bits) ((Word)((bits) >> 32))
#define real_of_words(low, high) real_of_halves(high, low)
#endif
#define LOW_WORD(bits) ((Word)(bits))
#define REAL_OF(w) real_of_words(CONTENTS(w)[0], CONTENTS(w)[1])

#define BOX_WIDE(target, raw) (hp[0] = RAW(1), hp[1] = (raw), target = TAGGED(hp, TAG_BOXED), hp += 2)

#ifdef FLITE_SMALL
static MAYBE_UNUSED NOINLINE Word tag_or_box(Word *room, Word raw) {
  room[0] = RAW(1);
  room[1] = raw;
  return TAG_OR(raw, TAGGED(room, TAG_BOXED));
}

#define BOX_INTEGER(target, value) (target = tag_or_box(hp, value), hp += (target) & TAG_CONS)
#else
#define BOX_INTEGER(target, value)             \
  do {                                         \
    Word raw = value;                          \
    if (UNLIKELY(FAILS_TO_TAG(target, raw))) { \
      BOX_WIDE(target, raw);                   \
    }                                          \
  } while (0)
#endif

/* For code that has allocated nothing else, and is about to return. */
#define BOX_RESULT(value)                    \
  do {                                       \
    Word raw = value;                        \
    if (UNLIKELY(FAILS_TO_TAG(node, raw))) { \
      BOX_WIDE(node, raw);                   \
      if (HEAP_FULL) goto room_then_return;  \
    }                                        \
  } while (0)

#define BOX_REAL(target, value)          \
  do {                                   \
    uint64_t bits = bits_of_real(value); \
    hp[0] = RAW(REAL_WORDS);             \
    hp[REAL_WORDS] = HIGH_WORD(bits);    \
    hp[1] = LOW_WORD(bits);              \
    target = TAGGED(hp, TAG_BOXED);      \
    hp += 1 + REAL_WORDS;                \
  } while (0)
