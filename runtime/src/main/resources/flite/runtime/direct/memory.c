/*
 * The direct machine: making room on the heap and the stack.
 */

static size_t stack_words;

/* Where allocation began after the last collection. */
static MAYBE_UNUSED Word *fresh_start;

/* Sets the heap's mark. A heap that is all but full counts as full, or the run would crawl. */
static int open_heap(void) {
  size_t live = (size_t)(saved.hp - young.start);
  size_t room = young.words - live;
  if (room < HEAP_SLACK + live / 32 + WORDS_WANTED) {
    return fault_heap();
  }
  room -= HEAP_SLACK;
#if FLITE_GROWS
  room = AT_MOST(room, room_for(live));
#elif defined(FLITE_GC_STRESS)
  room = 0;
#endif
#if FINDS_PEAK
  room = room_to_find_peak(room, OLD_WORDS + live, STACK_DEPTH);
#endif
  fresh_start = saved.hp;
  saved.heap_mark = saved.hp + AT_LEAST(room, WORDS_WANTED);
  return STATUS_OK;
}

#if FLITE_GROWS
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

/*
 * Sets the stack's mark, for when so many more words have been pushed. When counting, each new depth
 * comes back here, and so the peak is seen.
 */
static int open_stack(size_t more) {
  size_t depth = STACK_DEPTH + more;
  COUNT_STACK(depth);
  if (depth + STACK_SLACK > stack_limit) {
    return fault_stack();
  }
#if FLITE_GROWS
  if (depth + STACK_SLACK > stack_words) {
    int status = resize_stack(depth - more, AT_MOST(2 * (depth + STACK_SLACK), stack_limit));
    if (status != STATUS_OK) {
      return status;
    }
  }
#endif
  saved.stack_mark = FLITE_COUNTS ? saved.sp + more : saved.stack + stack_words - STACK_SLACK - 1;
  return STATUS_OK;
}

#ifdef FLITE_HEAP_PROFILE
static void take_census(void) {
  int sampling = census_begin();
  for (size_t number = 0; number < NUMBERS + 2; census_words[number++] = 0) {
    if (sampling && census_words[number] != 0) {
      const char *sized = number == NUMBERS ? "(array)" : "(number)";
      census_count(number < NUMBERS ? name_of[number] : sized, census_words[number]);
    }
  }
  if (sampling) {
    census_end();
  }
}
#endif

static void make_constant(size_t number) {
  constant[number] = TAGGED(saved.hp, TAG_THUNK);
  *saved.hp++ = CODE(FIRST_CONSTANT + number - 1);
  *saved.hp++ = 0;
}

/*
 * A constant that the optimiser has floated out of a function is only a cache. It is emptied when
 * the old space has proved large or, if there is none, at every collection.
 */
static void forget_floated(void) {
#if FLOATED
#if GENERATIONS
  if (HAS_GENERATIONS && !is_crowded) {
    return;
  }
  is_crowded = 0;
#endif
  for (size_t i = 1; i <= CONSTANTS; i++) {
    if (has_floated[i - 1] && IS_POINTER(constant[i])) {
      make_constant(i);
    }
  }
#endif
}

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
#ifdef FLITE_GC_STRESS
  /* Whatever the collector missed now leads nowhere. */
  while (saved.hp > full.start) {
    *--saved.hp = CODE(black_hole);
  }
#endif
  fresh_start = saved.hp = to_free[YOUNG];
}

static int collect_young(void) {
  forget_floated();
  int is_all_young = 1;
  int status = STATUS_OK;
  BEGIN_COLLECTION();
#if FLITE_GROWS
  status = reserve(&spare, (size_t)(saved.hp - young.start) + WORDS_WANTED);
#endif
#if GENERATIONS
  status = status == STATUS_OK ? before_young_collection(fresh_start) : status;
  is_all_young = TENURED_WORDS == 0;
#endif
  if (status != STATUS_OK) {
    return status;
  }
  COUNT_ALLOCATION(saved.hp - fresh_start);
  change_spaces(is_all_young && !HAS_DEEP_STACK);
#ifdef HAS_PINNED
  if (young.start > spare.start && floor_must_move()) {
    change_spaces(1);
  }
  move_pinned_floor();
#endif
  COUNT_COLLECTION(is_all_young ? saved.hp - young.start : 0);
#ifdef FLITE_HEAP_PROFILE
  take_census();
#endif
#if GENERATIONS
  status = after_young_collection((size_t)(saved.hp - young.start));
#endif
  return status == STATUS_OK ? open_heap() : status;
}

#if TYPED
static int make_room_for_object(size_t words) {
  if (words > AT_MOST(heap_limit, LARGEST_SIZE)) {
    return fault_heap();
  }
#if LARGE_OBJECTS
  if (IS_LARGE(words)) {
    /* It counts before it is there, so that those that are dead make way for it. */
    int status;
    saved.wanted = 0;
    large.words += words;
    COUNT_ALLOCATION(words);
    status = collect_young();
    return status == STATUS_OK ? allocate_large(words) : status;
  }
#endif
  return collect_young();
}

CENTRAL void want_collection(Word is_major) {
  saved.wanted = 1;
#if FLITE_GROWS
  old_mark = is_major ? 0 : old_mark;
#else
  (void)is_major;
#endif
}
#endif

#if HAS_TASKS
static int switch_tasks(int errand);
#endif

CENTRAL NOINLINE int make_room(void) {
  int status = saved.sp > saved.stack_mark ? open_stack(0) : STATUS_OK;
#if GENERATIONS
  if (*saved.sp == CODE(barrier)) {
    lower_barrier();
  }
#endif
#if TYPED
  if (status == STATUS_OK && saved.wanted != 0) {
    status = make_room_for_object(saved.wanted);
  }
#if HAS_TASKS
  if (status == STATUS_OK && saved.errand > TO_LEAVE) {
    status = switch_tasks(saved.errand);
  }
#endif
  saved.wanted = 0;
#endif
  status = status == STATUS_OK && saved.hp > saved.heap_mark ? collect_young() : status;
#if HAS_TASKS || HAS_CALLBACKS
  status = status == STATUS_OK && saved.errand == TO_LEAVE ? STATUS_LEFT : status;
  saved.errand = 0;
#endif
  return status;
}

/* Leaves an empty heap with room for the constants, and a stack with room for one word. */
static int acquire_memory(void) {
  fresh_start = saved.hp = NULL;
  if (stack_limit <= STACK_SLACK) {
    return fault_stack();
  }
#if FLITE_GROWS
  int status = resize_stack(1, AT_MOST(4096 + STACK_SLACK, stack_limit));
  status = status == STATUS_OK ? reserve(&young, 2 * CONSTANTS) : status;
  if (status != STATUS_OK) {
    return status;
  }
#else
  /* An address below CODE_LIMIT would read as a code word. */
  size_t low = (Word)heap_block < CODE_LIMIT ? AT_MOST(NUMBERS + 1, heap_limit) : 0;
  young.words = spare.words = (heap_limit - low) / 2;
  young.start = heap_block + low;
  spare.start = young.start + young.words;
#ifdef HAS_PINNED
  open_pinned();
#endif
  saved.stack = saved.sp = stack_block;
  stack_words = stack_limit;
#endif
  fresh_start = saved.hp = young.start;
  return young.words < 2 * CONSTANTS + 1 ? fault_heap() : open_stack(0);
}

static void release_memory(void) {
  COUNT_ALLOCATION(saved.hp - fresh_start);
#if FLITE_GROWS
  release_heap();
  release_words(saved.stack);
  saved.stack = NULL;
#endif
}
