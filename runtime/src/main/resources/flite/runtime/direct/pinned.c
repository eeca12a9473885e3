/*
 * The direct machine: malloc, where there is no C library.
 *
 *   lower space | upper space | pinned blocks
 *
 * Blocks lie above the heap, and never move. While the upper space is empty, the floor between them
 * can: down if a request has failed, and up if the lowest block is free. So the library asks for a
 * collection after a failure, and tries again.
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

static void divide_heap(void) {
  young.words = spare.words = (size_t)((Word *)pinned_floor - young.start) / 2;
  spare.start = young.start + young.words;
}

static void open_pinned(void) {
  Word end = (Word)(spare.start + spare.words);
  pinned_floor = pinned_top = (Block *)AT_LEAST(end - end % sizeof(Block), (Word)young.start);
  free_blocks = NULL;
  units_wanted = 0;
  divide_heap();
}

/* Whether the floor cannot wait for the next collection: a request has failed, or the heap is short. */
static int floor_must_move(void) {
  size_t needed = (size_t)(saved.hp - young.start) + HEAP_SLACK + WORDS_WANTED;
  return units_wanted != 0 || (free_blocks == pinned_floor && free_blocks->units > SPARE_UNITS &&
                               needed > young.words / 2);
}

/* Follows a collection. The heap keeps room for what is alive, and for an eighth more. */
static void move_pinned_floor(void) {
  size_t live = (size_t)(saved.hp - young.start);
  size_t needed = 2 * (live + live / 8 + 2 * HEAP_SLACK + WORDS_WANTED);
  size_t words, units;
  if (young.start > spare.start) {
    return;
  }
  if (free_blocks == pinned_floor) {
    pinned_floor += free_blocks->units;
    free_blocks = free_blocks->next;
  }
  words = (size_t)((Word *)pinned_floor - young.start);
  units = (words - AT_MOST(words, needed)) / (sizeof(Block) / sizeof(Word));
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
  divide_heap();
}
#endif
