/*
 * The direct machine: the compacting collector, which works in place.
 *
 * Once the live words are marked, they slide down to the start of the heap, in their order. So a
 * word's new place is the count of the marks below it. That count is stored for each chunk of the
 * heap, and the rest of it is found from the chunk's own marks. These two tables take 5 words for each
 * 128 or, with 64-bit words, each 256.
 */

enum { MARKS_IN_CHUNK = 4, CHUNK_WORDS = MARKS_IN_CHUNK * MARK_BITS };

#define CHUNKS(words) ((words) / CHUNK_WORDS + 1)
#define TABLE_WORDS(words) (CHUNKS(words) * (MARKS_IN_CHUNK + 1))
/* The largest heap that fits in so many words together with its tables. */
#define LESS_TABLES(words)                                                             \
  ((words) - AT_MOST(words, (MARKS_IN_CHUNK + 1) *                                     \
                                ((words) / (CHUNK_WORDS + MARKS_IN_CHUNK + 1) + 1)))

/* For each chunk, the live words below it. They follow the marks. */
static Word *live_below;
/* Old data soon lies without a gap at the bottom of the heap, and then needs no counting. */
static size_t first_gap;
static int is_sliding;

static size_t count_bits(Word bits) {
  bits -= bits >> 1 & UINTPTR_MAX / 3;
  bits = (bits & UINTPTR_MAX / 5) + (bits >> 2 & UINTPTR_MAX / 5);
  bits = (bits + (bits >> 4)) & UINTPTR_MAX / 17;
  bits += bits >> 8;
  bits += bits >> 16;
  return (bits + (bits >> 16 >> 16)) & 0x7f;
}

/* Returns what stands for a pointer or a code word after the slide. */
static Word forwarded(Word w) {
  size_t index = INDEX_OF(w);
  size_t place = index;
  if (!IN_FROM_SPACE(w)) {
    return w;
  }
  if (index > first_gap) {
    place = live_below[index / CHUNK_WORDS] + count_bits(MARKS_AT(index) & (BIT_AT(index) - 1));
    for (size_t i = index / MARK_BITS; i % MARKS_IN_CHUNK != 0;) {
      place += count_bits(marks[--i]);
    }
  }
  return TAGGED(young.start + place, w & 3);
}

#if WATCHES
static Word survivor(Word boxed) {
  return IS_MARKED(boxed) ? forwarded(boxed) : 0;
}
#endif

/* The roots are traced twice: to mark, and to slide. */
static NOINLINE void trace_range(Word *slot, const Word *end) {
  for (; slot < end; slot++) {
    if (!IS_POINTER(*slot)) {
      KEEP_CONSTANTS_IF_RESUMPTION(*slot);
      slot += RAW_WORDS_AFTER(*slot);
    } else if (is_sliding) {
      *slot = forwarded(*slot);
    } else {
      mark_from(slot);
    }
  }
}

static ALWAYS_INLINE void trace_slots(Word *slot, const Word *end) {
  trace_range(slot, end);
}

static void trace_onwards(void) {}

/* Fills in both tables, and returns how many words are alive. */
static size_t mark_heap(void) {
  size_t count = CHUNKS(USED_WORDS) * MARKS_IN_CHUNK;
  size_t live = 0;
  from_start = (Word)young.start;
  from_bytes = (Word)saved.hp - from_start;
  for (size_t i = 0; i < count; i++) {
    marks[i] = 0;
  }
  is_sliding = 0;
  trace_roots(1);
  trace_constants(1);
  live_below = marks + count;
  for (size_t i = 0; i < count; i++) {
    first_gap = live == i * MARK_BITS ? live : first_gap;
    if (i % MARKS_IN_CHUNK == 0) {
      live_below[i / MARKS_IN_CHUNK] = live;
    }
    live += marks[i] != 0 ? count_bits(marks[i]) : 0;
  }
  return live;
}

/* The heap's block may have moved since it was marked, and its pointers then follow. */
static void slide_heap(void) {
  Word *to = young.start;
  size_t raw_words = 0;
  is_sliding = 1;
  trace_roots(1);
  forget_live_sets();
  trace_slots(constant, constant + CONSTANTS + 1);
  for (size_t i = 0; marks + i < live_below; i++) {
    size_t index = i * MARK_BITS;
    for (Word bits = marks[i]; bits != 0; bits >>= 1, index++) {
      if (bits & 1) {
        Word w = young.start[index];
        if (raw_words > 0) {
          raw_words--;
        } else if (IS_POINTER(w)) {
          w = forwarded(w);
        } else {
          raw_words = RAW_WORDS_AFTER(w);
        }
        *to++ = w;
      }
    }
  }
  SPOIL(to, young.start + from_bytes / sizeof(Word));
  saved.hp = to;
#if WATCHES
  tell_watchers(1);
#endif
  COUNT_COLLECTION(USED_WORDS);
}
