/*
 * The direct machine: malloc, where there is no C library.
 *
 * Blocks lie above the heap, and never move. The floor between them can, at a collection: down if a
 * request has failed, and up if the lowest block is free. So the library asks for a collection after
 * a failure, and tries again.
 */

#if !FLITE_GROWS
#define HAS_PINNED 1

/* A block starts with one of these, and its size counts in them too. */
typedef struct Block {
  size_t units;
  struct Block *next; /* if it is free, the next free one above it */
} MAY_ALIAS Block;

/* The floor goes down by so many more than are wanted, and by a quarter of all that is pinned. */
enum { SPARE_UNITS = 16 };

static Block *pinned_floor, *pinned_top;
static Block *free_blocks;
static size_t units_wanted;

static void release_pinned(void *memory) {
  Block *block, *below = NULL, *above = free_blocks;
  if (memory == NULL) {
    return;
  }
  for (block = (Block *)memory - 1; above != NULL && above < block; above = above->next) {
    below = above;
  }
  block->next = above;
  if (block + block->units == above) {
    block->units += above->units;
    block->next = above->next;
  }
  if (below == NULL) {
    free_blocks = block;
  } else if (below + below->units == block) {
    below->units += block->units;
    below->next = block->next;
  } else {
    below->next = block;
  }
}

/* Takes the top of the highest block that is large enough, which keeps the bottom free. */
static void *allocate_pinned(size_t bytes) {
  size_t units = 2 + (bytes - 1) / sizeof(Block);
  Block **best = NULL, *block;
  for (Block **link = &free_blocks; *link != NULL; link = &(*link)->next) {
    best = (*link)->units >= units ? link : best;
  }
  if (best == NULL) {
    units_wanted = units;
    return NULL;
  }
  block = *best;
  block->units -= units;
  if (block->units == 0) {
    *best = block->next;
  }
  block += block->units;
  block->units = units;
  return block + 1;
}

static void *reallocate_pinned(void *memory, size_t bytes) {
  size_t held = (((Block *)memory)[-1].units - 1) * sizeof(Block);
  void *other = allocate_pinned(bytes);
  if (other != NULL) {
    move_bytes(other, memory, AT_MOST(held, bytes));
    release_pinned(memory);
  }
  return other;
}

/* Takes the memory that the blocks are to share. */
static void open_pinned(const Word *start, const Word *end) {
  pinned_floor = pinned_top = (Block *)AT_LEAST((Word)end - (Word)end % sizeof(Block), (Word)start);
  free_blocks = NULL;
  units_wanted = 0;
}

/* What lies above the given address must be empty. */
static void move_pinned_floor(Word lowest) {
  size_t units;
  if (free_blocks == pinned_floor) {
    pinned_floor += free_blocks->units;
    free_blocks = free_blocks->next;
  }
  units = ((Word)pinned_floor - AT_MOST((Word)pinned_floor, lowest)) / sizeof(Block);
  if (units_wanted == 0 || units_wanted > units) {
    units = AT_MOST(units, SPARE_UNITS);
  } else {
    units = AT_MOST(units, SPARE_UNITS + units_wanted + (size_t)(pinned_top - pinned_floor) / 4);
  }
  if (units > 0) {
    pinned_floor -= units;
    pinned_floor->units = units;
    release_pinned(pinned_floor + 1);
  }
  units_wanted = 0;
}

/* The words that the floor leaves for a heap with so many alive: an eighth more, and the reserves. */
#define WORDS_BESIDE_PINNED(live) ((live) + (live) / 8 + 2 * HEAP_SLACK + WORDS_WANTED)

#endif
