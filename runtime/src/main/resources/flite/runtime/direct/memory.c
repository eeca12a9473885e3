/*
 * The direct machine: making room on the heap and the stack.
 *
 * How those are laid out depends on the collector, so spaces.c or region.c has provided
 *
 *   acquire_spaces()   sets up an empty heap and stack, and release_heap() gives the heap back
 *   reclaim(aged)      collects; what lies below that address has survived a collection already
 *   grow_stack(words)  gives the stack at least so many, where it has no fixed share
 *   room_for(live)     says how much may be allocated before the next collection, if the heap grows
 */

/* Where allocation began after the last collection. */
static MAYBE_UNUSED Word *fresh_start;

/* Sets the heap's mark. */
static int open_heap(void) {
  size_t live = USED_WORDS;
  size_t room = young.words - live;
  if (room < LEAST_ROOM(live)) {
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

/* When counting, each new depth passes the mark, and so the peak is seen. */
static void mark_stack(void) {
  size_t depth = stack_words - STACK_SLACK;
#if FLITE_COUNTS
  depth = AT_MOST(depth, peak_stack);
#endif
  saved.stack_mark = saved.stack + depth - 1;
}

/* Sees to it that so many more words can be pushed. If the stack shares a region, that may collect. */
static int open_stack(size_t more) {
  size_t depth = STACK_DEPTH + more;
  COUNT_STACK(depth);
  if (depth + STACK_SLACK > stack_limit) {
    return fault_stack();
  }
#if FLITE_GROWS || COMPACTING
  if (depth + STACK_SLACK > stack_words) {
    int status = grow_stack(depth + STACK_SLACK);
    if (status != STATUS_OK) {
      return status;
    }
  }
#endif
  mark_stack();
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

static int collect_heap(void) {
  int status;
  forget_floated();
  BEGIN_COLLECTION();
  COUNT_ALLOCATION(saved.hp - fresh_start);
  status = reclaim(fresh_start);
  fresh_start = saved.hp;
#ifdef FLITE_HEAP_PROFILE
  take_census();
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
    status = collect_heap();
    return status == STATUS_OK ? allocate_large(words) : status;
  }
#endif
  return collect_heap();
}

CENTRAL void want_collection(Word is_major) {
  saved.wanted = 1;
#if GENERATIONS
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
  status = status == STATUS_OK && saved.hp > saved.heap_mark ? collect_heap() : status;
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
  int status = acquire_spaces();
  fresh_start = saved.hp = young.start;
  if (status != STATUS_OK) {
    return status;
  }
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
