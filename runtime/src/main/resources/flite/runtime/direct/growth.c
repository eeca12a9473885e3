/*
 * The direct machine: blocks that grow, under an operating system.
 */

#if FLITE_GROWS

/* How much may be allocated before the next collection, given how much would be usual. */
#if defined(FLITE_GC_STRESS)
#define ROOM(usual) (0 * (usual))
#elif defined(FLITE_HEAP_PROFILE)
#define ROOM(usual) ((void)(usual), census_room())
#else
#define ROOM(usual) AT_LEAST(32 * 1024, usual)
#endif

/* Even an empty space keeps its pages: the system must clear each new one. */
static int try_resize(Space *space, size_t words) {
  Word *start = resize_words(space->start, words + 1);
  if (start != NULL) {
    space->start = start;
    space->words = words;
  }
  return start != NULL;
}

/* Only the part of a block that is used costs memory, so ask for plenty, then for what will do. */
static int resize(Space *space, size_t least, size_t ample) {
  return try_resize(space, ample) || try_resize(space, least) ? STATUS_OK : fault_memory();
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

static int acquire_stack(void) {
  return resize_stack(1, AT_MOST(4096 + STACK_SLACK, stack_limit));
}

static int grow_stack(size_t words) {
  return resize_stack(STACK_DEPTH, AT_MOST(2 * words, stack_limit));
}

#endif
