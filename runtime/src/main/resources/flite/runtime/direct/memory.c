/*
 * The direct machine: where the heap and stack live, and how they grow.
 */

typedef struct {
  Word *start;
  size_t words;
} Space;

static Space current_space;
static Space spare_space;
static size_t stack_words;

/* Where allocation began after the last collection. */
static MAYBE_UNUSED Word *fresh_start;

/* The least room between collections. Staying in the cache is worth more than collecting seldom. */
enum { LEAST_ROOM = 32 * 1024, FIRST_STACK = 4 * 1024 };

#define AT_MOST(a, b) ((a) < (b) ? (a) : (b))
#define AT_LEAST(a, b) ((a) > (b) ? (a) : (b))
#define STACK_DEPTH ((size_t)(saved.sp + 1 - saved.stack))

/* Room in proportion to a collection's work bounds the cost of collecting, per word allocated. */
static size_t room_for(size_t live) {
#if defined(FLITE_GC_STRESS)
  (void)live;
  return 0;
#elif defined(FLITE_HEAP_PROFILE)
  (void)live;
  return census_room();
#elif FLITE_GROWS
  size_t work = live + STACK_DEPTH;
  return AT_LEAST(LEAST_ROOM, work + AT_MOST(3 * AT_MOST(work, 1 << 20), 1 << 21) + work / 2);
#else
  return current_space.words - live;
#endif
}

/* Sets the heap's mark. A heap that is all but full counts as full, or the run would crawl. */
static int open_heap(void) {
  size_t live = (size_t)(saved.hp - current_space.start);
  size_t spare = current_space.words - live;
  size_t room = room_for(live);
  if (spare < HEAP_SLACK + live / 32) {
    return fault_heap();
  }
  fresh_start = saved.hp;
  saved.heap_mark = saved.hp + AT_MOST(room, spare - HEAP_SLACK);
  return STATUS_OK;
}

#if FLITE_GROWS
/* Makes an empty space big enough for so many live words and the room that they call for. */
static int reserve(Space *space, size_t live) {
  size_t least = AT_MOST(live + live / 16 + 2 * HEAP_SLACK + LEAST_ROOM, heap_limit / 2);
  size_t ample = AT_MOST(least + room_for(live), heap_limit / 2);
  if (space->words >= least && space->words / 8 <= ample && space->start != NULL) {
    return STATUS_OK;
  }
  /* Only the part that is used costs memory, so ask for plenty, then for what will do. */
  release_words(space->start);
  space->start = allocate_words((space->words = ample) + 1);
  if (space->start == NULL) {
    space->start = allocate_words((space->words = least) + 1);
  }
  return space->start == NULL ? fault_memory() : STATUS_OK;
}

static int resize_stack(size_t depth, size_t words) {
  Word *stack = resize_words(saved.stack, words);
  if (stack == NULL) {
    return fault_memory();
  }
  saved.stack = stack;
  saved.sp = stack + depth - 1;
  stack_words = words;
  return STATUS_OK;
}
#endif

/* Sets the stack's mark. When counting, each new depth comes back here, and so the peak is seen. */
static int open_stack(void) {
  size_t depth = STACK_DEPTH;
  COUNT_STACK(depth);
  if (depth + STACK_SLACK > stack_limit) {
    return fault_stack();
  }
#if FLITE_GROWS
  if (depth + STACK_SLACK > stack_words) {
    int status = resize_stack(depth, AT_MOST(2 * (depth + STACK_SLACK), stack_limit));
    if (status != STATUS_OK) {
      return status;
    }
  }
#endif
  saved.stack_mark = FLITE_COUNTS ? saved.sp : saved.stack + stack_words - STACK_SLACK - 1;
  return STATUS_OK;
}

static int swap_spaces(void) {
  Space full = current_space;
#if FLITE_GROWS
  int status = reserve(&spare_space, (size_t)(saved.hp - full.start));
  if (status != STATUS_OK) {
    return status;
  }
#endif
  COUNT_ALLOCATION(saved.hp - fresh_start);
  collect(full.start, spare_space.start);
#ifdef FLITE_GC_STRESS
  /* Whatever the collector missed now leads nowhere. */
  for (size_t i = 0; i < from_bytes / sizeof(Word); i++) {
    full.start[i] = CODE(black_hole);
  }
#endif
  current_space = spare_space;
  spare_space = full;
  fresh_start = saved.hp;
  COUNT_COLLECTION(saved.hp - current_space.start);
#ifdef FLITE_HEAP_PROFILE
  int sampling = census_begin();
  for (size_t number = 0; number < NUMBERS; census_words[number++] = 0) {
    if (sampling && census_words[number] != 0) {
      census_count(name_of[number], census_words[number]);
    }
  }
  if (sampling) {
    census_end();
  }
#endif
  return open_heap();
}

/* Called when the heap or the stack has passed its mark. */
static NOINLINE int make_room(void) {
  int status = saved.sp > saved.stack_mark ? open_stack() : STATUS_OK;
  return status == STATUS_OK && saved.hp > saved.heap_mark ? swap_spaces() : status;
}

/* Leaves an empty heap with room for the constants, and a stack with room for one word. */
static int acquire_memory(void) {
  fresh_start = saved.hp = NULL;
  if (stack_limit <= STACK_SLACK) {
    return fault_stack();
  }
#if FLITE_GROWS
  int status = resize_stack(1, AT_MOST(FIRST_STACK + STACK_SLACK, stack_limit));
  status = status == STATUS_OK ? reserve(&current_space, 2 * CONSTANTS) : status;
  if (status != STATUS_OK) {
    return status;
  }
#else
  /* An address below CODE_LIMIT would read as a code word. */
  size_t low = (Word)heap_block < CODE_LIMIT ? AT_MOST(NUMBERS + 1, heap_limit) : 0;
  current_space.words = spare_space.words = (heap_limit - low) / 2;
  current_space.start = heap_block + low;
  spare_space.start = current_space.start + current_space.words;
  saved.stack = saved.sp = stack_block;
  stack_words = stack_limit;
#endif
  fresh_start = saved.hp = current_space.start;
  return current_space.words < 2 * CONSTANTS + 1 ? fault_heap() : open_stack();
}

static void release_memory(void) {
  COUNT_ALLOCATION(saved.hp - fresh_start);
#if FLITE_GROWS
  release_words(current_space.start);
  release_words(spare_space.start);
  release_words(saved.stack);
  current_space.start = spare_space.start = saved.stack = NULL;
#endif
}
