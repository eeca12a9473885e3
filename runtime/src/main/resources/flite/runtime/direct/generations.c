/*
 * The direct machine: a heap that grows, and that has an old space once it is large.
 *
 * The young space is one of two, which stay small enough for the cache. While little survives a
 * collection, that is all. Otherwise what survives twice moves to the old space, which is collected
 * only when it has at least doubled.
 */

#if FLITE_GROWS
#ifdef FLITE_GC_STRESS
enum { FEW_SURVIVORS = 0, LEAST_OLD_GROWTH = 64 };
#else
enum { FEW_SURVIVORS = 24 * 1024, LEAST_OLD_GROWTH = 128 * 1024 };
#endif

/* More room than usual is taken only where it is small beside what the program holds anyway. */
enum { USUAL_ROOM = 160 * 1024, MOST_ROOM = 1024 * 1024 };
#define ROOM_BESIDE(held) AT_MOST(AT_LEAST(USUAL_ROOM, (held) / 2), MOST_ROOM)

static Space old;
static size_t old_used;
#define TENURED_WORDS (old_used + LARGE_WORDS_USED)
#define OLD_WORDS (TENURED_WORDS - old_thunks)

/* Whether the next young collection moves what it finds a second time to the old space. */
static MAYBE_UNUSED int will_promote;

/* The old space is collected when it holds more than this. */
static size_t old_mark;

/* Whether it then still held too much for caches to be kept. */
static MAYBE_UNUSED int is_crowded;
#define CROWDED_WORDS AT_MOST(2 * 1024 * 1024, heap_limit / 16)

/* Room in proportion to a collection's work bounds the cost of collecting, per word allocated. */
static size_t room_for(size_t survivors) {
  size_t held = old_used + STACK_DEPTH;
  return ROOM(HAS_GENERATIONS ? AT_MOST(40 * survivors + held, ROOM_BESIDE(held))
                              : 3 * (survivors + STACK_DEPTH));
}

/* Makes an empty young space big enough for so many survivors and the room that they call for. */
static int reserve(Space *space, size_t survivors) {
  size_t least = AT_MOST(survivors + survivors / 16 + 2 * HEAP_SLACK + 1024, heap_limit / 2);
  size_t fair = AT_MOST(least + room_for(survivors) / 2, heap_limit / 2);
  size_t ample = AT_MOST(least + 2 * AT_LEAST(least, room_for(survivors)), heap_limit / 2);
  if (space->start != NULL && space->words >= fair && space->words / 8 <= ample) {
    return STATUS_OK;
  }
  return resize(space, least, ample);
}

#if GENERATIONS
/* A thunk takes one word more in the old space, and has at least two. */
#define PROMOTED_SIZE(words) ((words) + (words) / 2)

/* Gives back the pages of an empty space that lie beyond so many words. */
static void trim(Space *space, size_t words) {
  (void)try_resize(space, AT_MOST(space->words, words));
}

/*
 * Follows a young collection, whose survivors it takes for roots. The space which that has emptied
 * becomes the old one, and the old one takes its place.
 */
static int collect_old(size_t survivors) {
  Space full = old;
  size_t least = old_used + PROMOTED_SIZE(survivors);
  int status;
  old = spare;
  spare = full;
  trim(&old, old_used);
  status = resize(&old, least + least / 8, 2 * least + 2 * LEAST_OLD_GROWTH);
  if (status == STATUS_OK && TENURED_WORDS != 0) {
    remembered.count = old_thunks = 0;
    promote_below = UINTPTR_MAX;
    to_scan[YOUNG] = young.start;
    to_scan[OLD] = to_free[OLD] = old.start;
#if LARGE_OBJECTS
    large.is_marking = large.all != NULL;
#endif
    collect(full.start, old_used == 0 ? full.start : full.start + old_used, 1);
#if LARGE_OBJECTS
    large.is_marking = 0;
    free_unmarked_large();
#endif
    old_used = (size_t)(to_free[OLD] - old.start);
    COUNT_COLLECTION(OLD_WORDS + survivors);
  }
  trim(&spare, survivors + room_for(survivors));
  old_mark = TENURED_WORDS + AT_LEAST(TENURED_WORDS + STACK_DEPTH / 2, LEAST_OLD_GROWTH);
  old_mark = AT_MOST(old_mark, heap_limit / 2);
  is_crowded = TENURED_WORDS > CROWDED_WORDS;
  if (status == STATUS_OK && TENURED_WORDS + old_used / 8 + survivors > heap_limit / 2) {
    return fault_heap();
  }
  return status;
}

/* Says where a young collection puts what it finds below aged, which has survived one already. */
static int before_young_collection(const Word *aged) {
  promote_below = will_promote ? (Word)aged : 0;
  to_scan[OLD] = to_free[OLD] = old.start == NULL ? NULL : old.start + old_used;
  return remembered.is_incomplete ? fault_memory() : STATUS_OK;
}

/* How much of the old space is alive shows only when it is collected. */
#if FINDS_PEAK
#define MAY_PASS_PEAK(survivors) \
  (TENURED_WORDS != 0 && OLD_WORDS + (survivors) > peak_live + peak_live / 20)
#else
#define MAY_PASS_PEAK(survivors) 0
#endif

static int after_young_collection(size_t survivors) {
  old_used = old.start == NULL ? 0 : (size_t)(to_free[OLD] - old.start);
  will_promote = HAS_GENERATIONS &&
                 survivors + UNSETTLED_DEPTH + remembered.count + DIRTY_WORDS > FEW_SURVIVORS;
  if (TENURED_WORDS > old_mark || MAY_PASS_PEAK(survivors) ||
      (will_promote && old_used + PROMOTED_SIZE(survivors) >= old.words)) {
    return collect_old(survivors);
  }
  return STATUS_OK;
}
#endif

static void release_heap(void) {
  static const Space none = {NULL, 0};
  release_words(young.start);
  release_words(spare.start);
  release_words(old.start);
  young = spare = old = none;
  old_used = old_mark = old_thunks = settled = 0;
  will_promote = 0;
#if LARGE_OBJECTS
  free_unmarked_large();
  large.words = 0;
#endif
#if GENERATIONS
  release_words(remembered.slots);
  remembered.slots = NULL;
  remembered.count = remembered.capacity = 0;
  remembered.is_incomplete = 0;
#endif
}
#endif
