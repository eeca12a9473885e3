/*
 * The direct machine: the two spaces of the copying collector. On a board they lie like this:
 *
 *   lower space | upper space | pinned blocks | stack
 */

/* Such a stack is left to settle, and is not scanned whole at every collection. */
#if GENERATIONS
#define HAS_DEEP_STACK (HAS_GENERATIONS && STACK_DEPTH > FEW_SURVIVORS)
#else
#define HAS_DEEP_STACK 0
#endif

static ALWAYS_INLINE void change_spaces(int is_whole) {
  Space full = young;
  young = spare;
  spare = full;
  to_scan[YOUNG] = to_free[YOUNG] = young.start;
  collect(full.start, saved.hp, is_whole);
  SPOIL(full.start, saved.hp);
  saved.hp = to_free[YOUNG];
}

#if !FLITE_GROWS
static ALWAYS_INLINE void divide_heap(const Word *end) {
  young.words = spare.words = (size_t)(end - young.start) / 2;
  spare.start = young.start + young.words;
}
#endif

#ifdef HAS_PINNED
/* Whether the floor cannot wait for the next collection: a request has failed, or the heap is short. */
static int floor_must_move(void) {
  return units_wanted != 0 || (free_blocks == pinned_floor && free_blocks->units > SPARE_UNITS &&
                               USED_WORDS + HEAP_SLACK + WORDS_WANTED > young.words / 2);
}

/* The floor can move only while the upper space is empty. */
static void share_with_pinned(void) {
  if (young.start > spare.start && floor_must_move()) {
    change_spaces(1);
  }
  if (young.start < spare.start) {
    move_pinned_floor((Word)young.start + 2 * WORDS_BESIDE_PINNED(USED_WORDS) * sizeof(Word));
    divide_heap((Word *)pinned_floor);
  }
}
#endif

static ALWAYS_INLINE int reclaim(MAYBE_UNUSED const Word *aged) {
  int is_all_young = 1;
  int status = STATUS_OK;
#if FLITE_GROWS
  status = reserve(&spare, USED_WORDS + WORDS_WANTED);
#endif
#if GENERATIONS
  status = status == STATUS_OK ? before_young_collection(aged) : status;
  is_all_young = TENURED_WORDS == 0;
#endif
  if (status != STATUS_OK) {
    return status;
  }
  change_spaces(is_all_young && !HAS_DEEP_STACK);
#ifdef HAS_PINNED
  share_with_pinned();
#endif
  COUNT_COLLECTION(is_all_young ? USED_WORDS : 0);
#if GENERATIONS
  status = after_young_collection(USED_WORDS);
#endif
  return status;
}

static ALWAYS_INLINE int acquire_spaces(void) {
#if FLITE_GROWS
  int status = acquire_stack();
  return status == STATUS_OK ? reserve(&young, 2 * CONSTANTS) : status;
#else
  young.start = heap_block + WORDS_TOO_LOW(heap_block, heap_limit);
#ifdef HAS_PINNED
  open_pinned(young.start, heap_block + heap_limit);
  divide_heap((Word *)pinned_floor);
#else
  divide_heap(heap_block + heap_limit);
#endif
  saved.stack = saved.sp = stack_block;
  stack_words = stack_limit;
  return STATUS_OK;
#endif
}
