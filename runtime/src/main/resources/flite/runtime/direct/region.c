/*
 * The direct machine: the memory of the compacting collector.
 *
 * Under an operating system the heap is one block, which grows. On a board, all share one region:
 *
 *   tables | heap ... | stack ... | pinned blocks
 *
 * Nothing points into the stack, so it is moved whenever it or the heap needs more. Their limits are
 * then only upper bounds.
 */

#define OLD_WORDS 0

#if FLITE_GROWS

static Space tables;

/* More room would mean fewer collections, but with as much again two spaces would take no more. */
static size_t room_for(size_t live) {
  return ROOM((live + STACK_DEPTH) / 2);
}

/* Sees to it that the heap is large enough for so many live words, as far as its limit allows. */
static int reserve(size_t live) {
  size_t most = LESS_TABLES(heap_limit);
  size_t least = AT_MOST(live + LEAST_ROOM(live), most);
  size_t fair = AT_MOST(least + room_for(live), most);
  if (young.start != NULL && young.words >= fair) {
    return STATUS_OK;
  }
  return resize(&young, AT_LEAST(least, young.words), AT_MOST(2 * fair, most));
}

static int reclaim(MAYBE_UNUSED const Word *aged) {
  int status;
  if (tables.words < TABLE_WORDS(USED_WORDS) && !try_resize(&tables, TABLE_WORDS(young.words))) {
    return fault_memory();
  }
  marks = tables.start;
  status = reserve(mark_heap());
  slide_heap();
  return status;
}

static int acquire_spaces(void) {
  int status = acquire_stack();
  return status == STATUS_OK ? reserve(2 * CONSTANTS) : status;
}

static void release_heap(void) {
  static const Space none = {NULL, 0};
  release_words(young.start);
  release_words(tables.start);
  young = tables = none;
}

#else

#ifdef HAS_PINNED
#define REGION_END ((Word *)pinned_floor)
#else
#define REGION_END memory_end
#endif

/* What the limit of the heap leaves beside its tables, for objects and pinned blocks. */
static size_t most_heap_words;
/* While the stack waits for a collection, the room that it needs. */
static size_t stack_wanted;

#define STACK_NEEDS AT_LEAST(stack_wanted, STACK_DEPTH + STACK_SLACK)
#define HEAP_NEEDS (USED_WORDS + LEAST_ROOM(USED_WORDS))

static void mark_stack(void);
static int collect_heap(void);

static void move_stack(Word *start) {
  size_t depth = STACK_DEPTH;
  if (start < saved.stack) {
    for (size_t i = 0; i < depth; i++) {
      start[i] = saved.stack[i];
    }
  } else if (start > saved.stack) {
    for (size_t i = depth; i-- > 0;) {
      start[i] = saved.stack[i];
    }
  }
  saved.stack = start;
  saved.sp = start + depth - 1;
}

/*
 * Gives the stack what it needs and a quarter more, and the heap the rest. Returns 0, having done
 * nothing, unless there are so many words to spare.
 */
static NOINLINE int share_region(size_t least_spare) {
  size_t words = (size_t)(REGION_END - young.start);
  size_t stack = STACK_NEEDS, needs = HEAP_NEEDS + stack;
  size_t most = most_heap_words - AT_MOST(most_heap_words, (size_t)(memory_end - REGION_END));
  if (words < needs + least_spare) {
    return 0;
  }
  stack_words = AT_MOST(stack + AT_MOST(stack + 256, words - needs) / 4, stack_limit);
  move_stack(REGION_END - stack_words);
  mark_stack();
  young.words = AT_MOST(words - stack_words, most);
  return 1;
}

/* Moving the stack costs less than a collection, unless it gains too little. */
static int grow_stack(size_t words) {
  int status = STATUS_OK;
  stack_wanted = words;
  if (share_region(words / 2)) {
    saved.heap_mark = AT_MOST(saved.heap_mark, saved.stack - HEAP_SLACK);
  } else {
    status = collect_heap();
  }
  stack_wanted = 0;
  return status;
}

static int reclaim(MAYBE_UNUSED const Word *aged) {
  (void)mark_heap();
  slide_heap();
#ifdef HAS_PINNED
  size_t heap = WORDS_BESIDE_PINNED(USED_WORDS);
  size_t words = (size_t)(memory_end - young.start);
  size_t beneath = heap + AT_LEAST(STACK_NEEDS + STACK_NEEDS / 8, words - most_heap_words);
  move_stack(saved.hp);
  move_pinned_floor((Word)(young.start + AT_MOST(beneath, words)));
#endif
  if (share_region(STACK_DEPTH / 32)) {
    return STATUS_OK;
  }
  return STACK_NEEDS > HEAP_NEEDS ? fault_stack() : fault_heap();
}

static int acquire_spaces(void) {
  size_t tables = AT_LEAST(heap_limit - LESS_TABLES(heap_limit), WORDS_TOO_LOW(heap_block, heap_limit));
  marks = heap_block;
  most_heap_words = heap_limit - tables;
  saved.stack = saved.sp = saved.hp = young.start = heap_block + tables;
#ifdef HAS_PINNED
  open_pinned(young.start, memory_end);
#endif
#if TYPED
  saved.wanted = 0;
#endif
  if (REGION_END - young.start <= 2 * CONSTANTS) {
    return fault_heap();
  }
  saved.hp += 2 * CONSTANTS;
  return share_region(0) ? STATUS_OK : fault_heap();
}

#endif
