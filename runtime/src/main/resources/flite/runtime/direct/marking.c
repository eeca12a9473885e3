/*
 * The direct machine: finding what is alive, for the compacting collector.
 *
 * Each word of the heap has a bit, which is set if the word is part of a live object.
 *
 * The walk is Schorr and Waite's, which needs no stack however deep the data is. On the way down, the
 * slot that led to an object is made to point back to the slot before it. The tag of such a link says
 * what kind of object the walk is in, and the bits say where that ends. While it is being walked
 *
 *   a list cell        has its first bit set
 *   any other object   has its first and its last
 */

enum { MARK_BITS = FLITE_WORD_SIZE };

static Word *marks;

/* A small core shifts by one place at a time, so the bits are looked up. */
#define FOUR_BITS(bit) (bit), (bit) << 1, (bit) << 2, (bit) << 3
#define SIXTEEN_BITS(bit) FOUR_BITS(bit), FOUR_BITS((bit) << 4), FOUR_BITS((bit) << 8), FOUR_BITS((bit) << 12)
static const Word single_bits[MARK_BITS] = {
    SIXTEEN_BITS((Word)1), SIXTEEN_BITS((Word)1 << 16),
#if FLITE_WORD_SIZE == 64
    SIXTEEN_BITS((Word)1 << 32), SIXTEEN_BITS((Word)1 << 48),
#endif
};

#define INDEX_OF(address) (((Word)(address) - from_start) / sizeof(Word))
#define MARKS_AT(index) marks[(index) / MARK_BITS]
#define BIT_AT(index) single_bits[(index) % MARK_BITS]

/* These take a pointer to a word, with or without a tag. */
#define IS_MARKED(address) ((MARKS_AT(INDEX_OF(address)) & BIT_AT(INDEX_OF(address))) != 0)
#define MARK(address) (MARKS_AT(INDEX_OF(address)) |= BIT_AT(INDEX_OF(address)))

#define UNTAGGED(w) ((Word *)((w) & ~(Word)3))

static ALWAYS_INLINE int is_unseen(Word w) {
  return IN_FROM_SPACE(w) && !IS_MARKED(w);
}

#if SELECTOR_CODES
/* A marked value may have a link in place of a field. It lives anyway, so its selectors can wait. */
static ALWAYS_INLINE const Word *words_of(Word value) {
  return IN_FROM_SPACE(value) && IS_MARKED(value) ? NULL : UNTAGGED(value);
}
#endif

/* Puts in a slot what its pointer stands for, and returns whether that is an unseen object. */
static ALWAYS_INLINE int leads_onwards(Word *slot) {
  for (; IN_FROM_SPACE(*slot) && IS_POINTER(*slot);) {
    Word w = *slot;
    if (IS_MARKED(w)) {
      return 0;
    } else if (!IS_THUNK(w)) {
      return 1;
    } else if (!IS_THUNK(THUNK(w)[0])) {
      *slot = THUNK(w)[0];
    } else if (!MAY_BE_SHORTCUT(THUNK(w)[0]) || (*slot = end_of_shortcuts(w)) == w) {
      return 1;
    }
  }
  keep_constants_of_word(*slot);
  return 0;
}

/* Starts on a thunk or a boxed value, and returns its last word. */
static ALWAYS_INLINE Word *open_object(Word *object) {
  size_t number = IS_THUNK(object[0]) ? CODE_NUMBER(object[0]) : HEADER_NUMBER(object[0]);
  if (!IS_THUNK(object[0]) && IS_SIZED(object[0])) {
    CENSUS(NUMBERS + (RAW_WORDS_AFTER(object[0]) != 0), 1 + number);
    return object + number;
  }
  if (object[0] == CODE(black_hole)) {
    object[1] = 0;
  }
  KEEP_CONSTANTS_OF(number);
  CENSUS(number, size_of[number]);
  return object + size_of[number] - 1;
}

/* Takes the last word of an object that has been walked, and returns the first. */
static ALWAYS_INLINE Word *close_object(Word *word) {
  for (MARK(word); word--, !IS_MARKED(word);) {
    MARK(word);
  }
  return word;
}

/* Marks all that a slot leads to. */
static void mark_from(Word *slot) {
  Word link = 0;
  for (;; slot++) {
    while (leads_onwards(slot)) {
      Word w = *slot, *object = UNTAGGED(w);
      Word *first = object;
      MARK(w);
      if (IS_CONS(w)) {
        CENSUS(c3_Cons, 2);
      } else {
        Word *last = open_object(object);
        MARK(last);
        if (last == object || (IS_BOXED(w) && RAW_WORDS_AFTER(*object))) {
          for (; object < last; object++) {
            MARK(object);
          }
          break;
        }
        first++;
      }
      *slot = link;
      link = TAGGED(slot, w & 3);
      slot = first;
    }
    slot += link != 0 ? RAW_WORDS_AFTER(*slot) : 0;
    while (link != 0 && IS_MARKED(slot) != IS_CONS(link)) {
      Word w = TAGGED(close_object(slot), link & 3);
      slot = UNTAGGED(link);
      link = *slot;
      *slot = w;
    }
    if (link == 0) {
      return;
    }
  }
}
