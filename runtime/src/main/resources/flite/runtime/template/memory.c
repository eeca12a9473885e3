/*
 * The stack and the two spaces of the heap: their sizes, and when to collect.
 *
 * Before each step the machine makes sure of STACK_MARGIN and HEAP_MARGIN free words, so that only
 * a supercombinator with an unusually large body has to check for itself.
 */

#define STACK_MARGIN (WIDEST + 2 * RECORD_WORDS)

typedef struct {
  Word *start;
  size_t size;
} Block;

static Block stack, space, spare_space;
static Word *heap_full; /* HEAP_MARGIN words before the point at which to collect */
static Word *uncounted; /* the first word allocated since the last collection */

/* The functions here work on this copy, so that the real registers never have an address. */
static Registers saved;

static ALWAYS_INLINE void copy_registers(Registers *to, const Registers *from) {
  to->top = from->top;
  to->sp = from->sp;
  to->usp = from->usp;
  to->hp = from->hp;
}

static ALWAYS_INLINE size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

static ALWAYS_INLINE size_t stack_depth(const Registers *r) {
  return stack.size - (size_t)(r->usp - r->sp);
}

#if FLITE_GROWS
enum { FIRST_STACK = 1024, LEAST_ROOM = 32 * 1024 };

static int open_stack(void) {
  stack.size = least(FIRST_STACK, stack_limit);
  stack.start = allocate_words(stack.size);
  return stack.start != NULL ? STATUS_OK : fault_memory();
}

static NOINLINE int grow_stack(void) {
  size_t spine = (size_t)(saved.sp - stack.start);
  size_t records = stack_depth(&saved) - spine;
  Block larger;
  larger.size = least(2 * stack.size + STACK_MARGIN, stack_limit);
  if (larger.size < spine + records + STACK_MARGIN) {
    return fault_stack();
  }
  larger.start = allocate_words(larger.size);
  if (larger.start == NULL) {
    return fault_memory();
  }
  saved.sp = (Word *)memcpy(larger.start, stack.start, spine * sizeof(Word)) + spine;
  saved.usp = memcpy(larger.start + larger.size - records, saved.usp, records * sizeof(Word));
  for (Word *record = saved.usp; record != saved.usp + records; record += RECORD_WORDS) {
    POSITION(record) += AP(larger.start) - AP(stack.start);
  }
  release_words(stack.start);
  stack = larger;
  return STATUS_OK;
}

/* Makes the spare space large enough even if all these words survive. Untouched, it costs nothing. */
static int prepare_spare_space(size_t words) {
  size_t wanted = least(2 * (words + stack_depth(&saved)) + LEAST_ROOM, heap_limit / 2);
  if (spare_space.start == NULL || spare_space.size < wanted || spare_space.size / 4 > wanted) {
    release_words(spare_space.start);
    spare_space.size = least(wanted + wanted / 4, heap_limit / 2);
    spare_space.start = allocate_words(spare_space.size);
  }
  return spare_space.start != NULL ? STATUS_OK : fault_memory();
}

/* Small enough to stay in the cache, and large enough to pay for the next collection. */
static size_t ideal_room(size_t live) {
  return LEAST_ROOM + 2 * (live + stack_depth(&saved));
}

static void close_memory(void) {
  release_words(stack.start);
  release_words(space.start);
  release_words(spare_space.start);
  stack.start = space.start = spare_space.start = NULL;
}
#else
static int open_stack(void) {
  stack.start = stack_block;
  stack.size = stack_limit;
  return STATUS_OK;
}

static int prepare_spare_space(size_t words) {
  (void)words;
  spare_space.size = heap_limit / 2;
  spare_space.start = space.start == heap_block ? heap_block + spare_space.size : heap_block;
  return STATUS_OK;
}

#define grow_stack() fault_stack()
#define ideal_room(live) space.size
#define close_memory() ((void)0)
#endif

#ifdef FLITE_HEAP_PROFILE
/* Counts each live application under the name of its head. */
static void take_census(void) {
  static size_t words[FIRST_TABLE];
  size_t unknown = 0;
  for (const Word *application = space.start, *end; application != saved.hp; application = end) {
    Word head;
    for (end = application; !((head = *end++) & LAST);) {
    }
    *(IS_FUN(head) && head < TABLE(0) ? &words[NUMBER(head)] : &unknown) +=
        (size_t)(end - application);
  }
  for (size_t number = 0; number < FIRST_TABLE; number++) {
    census_count(number_names[number], words[number]);
    words[number] = 0;
  }
  census_count("(unknown call)", unknown);
  census_end();
}
#endif

/* Goes on in the spare space, whose live part ends at saved.hp, with at least so many free words. */
static int switch_spaces(size_t needed) {
  Word *start = spare_space.start;
  size_t size = spare_space.size;
  size_t live = (size_t)(saved.hp - start);
  size_t room;
  spare_space.start = space.start;
  spare_space.size = space.size;
  space.start = start;
  space.size = size;
  uncounted = saved.hp;
  room = least(ideal_room(live) + needed, size - live);
#ifdef FLITE_HEAP_PROFILE
  if (census_begin()) {
    take_census();
  }
  room = least(room, census_room() + needed);
#endif
  /* With next to nothing free, the program would do nothing but collect. */
  if (size - live < needed + live / 32) {
    return fault_heap();
  }
#ifdef FLITE_GC_STRESS
  room = needed;
#endif
  heap_full = saved.hp + (room - HEAP_MARGIN);
  return STATUS_OK;
}

static NOINLINE int collect(size_t needed) {
  int status = prepare_spare_space((size_t)(saved.hp - space.start) + needed);
  if (status != STATUS_OK) {
    return status;
  }
  COUNT_ALLOCATION(saved.hp - uncounted);
  copy_live(&saved, stack.start, stack.start + stack.size, space.start, spare_space.start);
  COUNT_COLLECTION(saved.hp - spare_space.start);
  return switch_spaces(needed);
}

/* Sets up the saved registers: empty stacks, and a heap with nothing but the constants. */
static int open_memory(void) {
  int status;
  if (stack_limit < STACK_MARGIN) {
    return fault_stack();
  }
  if (heap_limit / 2 < CONSTANT_COUNT + HEAP_MARGIN) {
    return fault_heap();
  }
  if ((status = open_stack()) != STATUS_OK) {
    return status;
  }
  saved.sp = stack.start;
  saved.usp = stack.start + stack.size;
  if ((status = prepare_spare_space(CONSTANT_COUNT + HEAP_MARGIN)) != STATUS_OK) {
    return status;
  }
  saved.hp = suspend_constants(spare_space.start);
  return switch_spaces(HEAP_MARGIN);
}

/* Makes sure of so many free words on the heap, at least HEAP_MARGIN. */
static ALWAYS_INLINE int reserve_heap(Registers *r, ptrdiff_t words) {
  int status = STATUS_OK;
  if (UNLIKELY(words == HEAP_MARGIN ? r->hp > heap_full : heap_full - r->hp < words - HEAP_MARGIN)) {
    copy_registers(&saved, r);
    status = collect((size_t)words);
    copy_registers(r, &saved);
  }
  return status;
}

static ALWAYS_INLINE int reserve_stack(Registers *r) {
  int status = STATUS_OK;
  COUNT_STACK(stack_depth(r));
  if (UNLIKELY(AP(r->sp) + STACK_MARGIN * sizeof(Word) > AP(r->usp))) {
    copy_registers(&saved, r);
    status = grow_stack();
    copy_registers(r, &saved);
  }
  return status;
}
