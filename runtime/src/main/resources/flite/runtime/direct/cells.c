/*
 * The direct machine: objects whose size is known only at run time.
 *
 * No reserve could be enough for one, so the code checks for room first. If there is none, it says
 * in saved.wanted how much it needs. For a large object there never is, until it has been made.
 */

#define WORDS_FOR_CELLS(count) (1 + (size_t)INT_VALUE(count))
#define WORDS_FOR_BYTES(count) (1 + ((size_t)INT_VALUE(count) + sizeof(Word) - 1) / sizeof(Word))
#define LACKS_ROOM(words) \
  UNLIKELY(hp > heap_mark || (words) > (size_t)(heap_mark - hp) || IS_LARGE(words))

#if LARGE_OBJECTS
#define TAKE_ROOM(words) (IS_LARGE(words) ? large.all->object : (hp += (words)) - (words))
#else
#define TAKE_ROOM(words) ((hp += (words)) - (words))
#endif

static MAYBE_UNUSED Word fill_cells(Word *object, size_t count, Word value) {
  object[0] = CELLS(count);
  while (count > 0) {
    object[count--] = value;
  }
  return TAGGED(object, TAG_BOXED);
}

static ALWAYS_INLINE Word mark_bytes(Word *object, size_t words) {
  object[0] = RAW(words - 1);
  return TAGGED(object, TAG_BOXED);
}

#define NEW_CELLS(count, value) \
  fill_cells(TAKE_ROOM(WORDS_FOR_CELLS(count)), (size_t)INT_VALUE(count), value)
#define NEW_BYTES(count) mark_bytes(TAKE_ROOM(WORDS_FOR_BYTES(count)), WORDS_FOR_BYTES(count))

/* An old cell that points to something young has been remembered already. */
static ALWAYS_INLINE Word write_cell(Word *cell, Word value) {
#if GENERATIONS
  if (!IS_YOUNG(cell) && POINTS_TO_YOUNG(value) && !POINTS_TO_YOUNG(*cell)) {
    remember(cell);
  }
#endif
  *cell = value;
  return 0;
}
