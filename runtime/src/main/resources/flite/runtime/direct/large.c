/*
 * The direct machine: large arrays and numbers, which never move.
 *
 * Each has a block of its own, and counts as old from the start. A collection of the old space marks
 * those that it meets, and frees the others.
 *
 * A new array is often full of young values. To remember each such cell would double its size, so
 * it is "dirty" instead, and is scanned as a whole until few of them are left.
 */

#if TYPED && GENERATIONS
#define LARGE_OBJECTS 1

#ifdef FLITE_GC_STRESS
enum { LARGE_WORDS = 48 + LARGEST_PIECE };
#else
enum { LARGE_WORDS = 128 * 1024 + LARGEST_PIECE };
#endif

#define IS_LARGE(words) (UNLIKELY((words) >= LARGE_WORDS) && HAS_GENERATIONS)

typedef struct Large {
  struct Large *next;
  struct Large *next_to_scan;
  Word is_marked;
  Word is_dirty;
  Word object[];
} Large;

SHARED struct {
  Large *all; /* the newest first */
  Large *to_scan;
  size_t words;
  size_t dirty_words;
  int is_marking;
} large;

#define SIZE_OF_LARGE(block) (1 + (size_t)HEADER_NUMBER((block)->object[0]))
#define PREFIX_WORDS (sizeof(Large) / sizeof(Word))

static int allocate_large(size_t words) {
  Large *block = (Large *)allocate_words(PREFIX_WORDS + words);
  if (block == NULL) {
    return fault_memory();
  }
  block->next = large.all;
  block->is_marked = 0;
  block->is_dirty = 1;
  large.all = block;
  return STATUS_OK;
}

static void scan_later(Large *block) {
  block->next_to_scan = large.to_scan;
  large.to_scan = block;
}

/* Takes any boxed value that is not moving. */
static NOINLINE void mark_if_large(Word *object) {
  if (IS_SIZED(object[0]) && IS_LARGE(1 + HEADER_NUMBER(object[0]))) {
    Large *block = (Large *)(object - PREFIX_WORDS);
    if (!block->is_marked) {
      block->is_marked = 1;
      scan_later(block);
    }
  }
}

static void scan_large(Large *block) {
  Word *cells = block->object + 1;
  Word *end = RAW_WORDS_AFTER(block->object[0]) ? cells : block->object + SIZE_OF_LARGE(block);
  size_t young_cells = 0;
  trace_slots(cells, end);
  for (const Word *cell = cells; cell < end; cell++) {
    young_cells += POINTS_TO_YOUNG(*cell);
  }
  block->is_dirty = young_cells > (size_t)(end - cells) / 8;
  large.dirty_words += block->is_dirty ? SIZE_OF_LARGE(block) : 0;
  for (Word *cell = cells; young_cells != 0 && !block->is_dirty && cell < end; cell++) {
    REMEMBER_IF_YOUNG(cell);
  }
}

/* Starts a collection. For one of the young space, the dirty objects are roots. */
static void find_large_roots(void) {
  large.dirty_words = 0;
  for (Large *block = large.all; block != NULL && !large.is_marking; block = block->next) {
    if (block->is_dirty) {
      scan_later(block);
    }
  }
}

/* Returns whether there was one to scan. */
static int scan_next_large(void) {
  Large *block = large.to_scan;
  if (block != NULL) {
    large.to_scan = block->next_to_scan;
    scan_large(block);
  }
  return block != NULL;
}

static void free_unmarked_large(void) {
  for (Large **link = &large.all, *block; (block = *link) != NULL;) {
    if (block->is_marked) {
      block->is_marked = 0;
      link = &block->next;
    } else {
      *link = block->next;
      large.words -= SIZE_OF_LARGE(block);
      release_words((Word *)block);
    }
  }
}

#define LARGE_WORDS_USED large.words
#define DIRTY_WORDS large.dirty_words
#define MARKS_LARGE large.is_marking
#else
#define LARGE_OBJECTS 0
#define IS_LARGE(words) 0
#define LARGE_WORDS_USED ((size_t)0)
#define DIRTY_WORDS ((size_t)0)
#define MARKS_LARGE 0
#define mark_if_large(object) ((void)0)
#define find_large_roots() ((void)0)
#define scan_next_large() 0
#endif
