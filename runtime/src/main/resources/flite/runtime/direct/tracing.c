/*
 * The direct machine: what its two collectors have in common.
 *
 * Each starts from the same roots, and keeps only those shared constants that live code can still
 * mention. They differ in what it is to trace a word: copying.c moves the object at once, while
 * compacting.c first marks all that is alive.
 */

/* The range of addresses that is being collected. */
static Word from_start;
static Word from_bytes;

#define IN_FROM_SPACE(w) ((w) - from_start < from_bytes)

/* ---- A collector provides these. ---- */

/* Replaces each of the words by what stands for it from now on. */
static ALWAYS_INLINE void trace_slots(Word *slot, const Word *end);
/* Finishes with all that those lead to. */
static void trace_onwards(void);
/* Whether this points into the range, to an object that has not been traced. */
static ALWAYS_INLINE int is_unseen(Word w);
#if SELECTOR_CODES
/* Returns where a list cell or a boxed value can be read just now, or NULL if nowhere. */
static ALWAYS_INLINE const Word *words_of(Word value);
#endif
#if WATCHES
/* After a collection: where a boxed value of the range has gone, or 0 if it has died. */
static Word survivor(Word boxed);
#endif

/* ---- It uses these. ---- */

#ifdef FLITE_HEAP_PROFILE
static size_t census_words[NUMBERS + 2]; /* the last two for cells, and for raw words */
#define CENSUS(number, words) (census_words[number] += (words))
#else
#define CENSUS(number, words) ((void)0)
#endif

/* Overwrites what a collection has left behind, so that a pointer which it missed leads nowhere. */
#ifdef FLITE_GC_STRESS
#define SPOIL(start, end) \
  for (Word *word = (start); word < (end); word++) *word = CODE(black_hole)
#else
#define SPOIL(start, end) ((void)0)
#endif

#if !BYTECODE || !CONSTANTS
#define KEEP_CONSTANTS_IF_RESUMPTION(w) ((void)0)
#endif

/* Takes a word that points to nothing in the range, which may yet be code or a static closure. */
static ALWAYS_INLINE void keep_constants_of_word(Word w) {
  if (CONSTANTS && IS_CODE(w)) {
    KEEP_CONSTANTS_OF(CODE_NUMBER(w));
  } else if (CONSTANTS && IS_BOXED(w) && !IS_SIZED(BOXED(w)[0])) {
    KEEP_CONSTANTS_OF(HEADER_NUMBER(BOXED(w)[0]));
  } else {
    KEEP_CONSTANTS_IF_RESUMPTION(w);
  }
}

static void trace_stack(int is_whole);

static void trace_roots(int is_whole) {
  KEEP_CONSTANTS_OF(saved.next);
  trace_slots(&saved.node, &saved.node + 1);
  trace_slots(arguments, arguments + saved.argc);
#if CATCHES
  trace_slots(&saved.thrown, &saved.thrown + 1);
#endif
#if WATCHES
  trace_slots(&watchers, &watchers + 1);
#endif
  trace_stack(is_whole);
  trace_onwards();
}

/*
 * Follows the roots. What is outside the range is not traced, so a constant is known to be dead only
 * if is_whole says that every object has been seen.
 */
static void trace_constants(int is_whole) {
#if CONSTANTS
  for (SetNumber set = 1; !is_whole && set <= CONSTANTS; set++) {
    keep_set(set);
  }
  for (size_t live; (live = next_live_constant()) != 0;) {
#if FLOATED
    if (has_floated[live - 1]) {
      KEEP_CONSTANTS_OF(FIRST_CONSTANT + live - 1); /* its code may run again */
    }
#endif
    trace_slots(&constant[live], &constant[live + 1]);
    trace_onwards();
  }
  for (size_t set = 1; set <= CONSTANTS; set++) {
    constant[set] = set_is_alive[set] ? constant[set] : 0;
  }
  forget_live_sets();
#else
  (void)is_whole;
#endif
}

#if WATCHES
/* Ends a collection. Unless that has seen everything, it stops at the first old subject. */
static void tell_watchers(int is_whole) {
  for (Word *link = &watchers; *link != 0;) {
    Word *watcher = CONTENTS(*link);
    if (IN_FROM_SPACE(watcher[SUBJECT])) {
      watcher[SUBJECT] = survivor(watcher[SUBJECT]);
    } else if (!is_whole) {
      return;
    }
    if (watcher[SUBJECT] == 0) {
      *link = watcher[NEXT_WATCHER];
      watcher[NEXT_WATCHER] = 0;
    } else {
      link = &watcher[NEXT_WATCHER];
    }
  }
}
#endif
