/*
 * The stack and the two spaces of the heap: their sizes, and when to collect.
 *
 * Before each step the machine makes sure of STACK_MARGIN and HEAP_MARGIN free words, so that only
 * a supercombinator with an unusually large body has to check for itself.
 */

#define STACK_MARGIN (WIDEST + 2 * RECORD_WORDS)

/* Out of line it leaves the evaluator more registers; in line it is smaller. */
#if IS_SMALL
#define SLOW_PATH
#else
#define SLOW_PATH NOINLINE
#endif

typedef struct {
  Word *start;
  size_t size;
} Block;

static Block stack, space, spare_space;
static Word *heap_full; /* HEAP_MARGIN words before the point at which to collect */
static Word *uncounted; /* the first word allocated since the last collection */

/* The slow paths work on a copy, so that the real registers never need an address. */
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

static int allocate_block(Block *block, size_t size) {
  block->size = size;
  block->start = allocate_words(size);
  return block->start != NULL ? STATUS_OK : fault_memory();
}

static int open_blocks(void) {
  int status = allocate_block(&stack, least(FIRST_STACK + STACK_MARGIN, stack_limit));
  size_t words = least(LEAST_ROOM + HEAP_MARGIN, heap_limit / 2);
  return status != STATUS_OK ? status : allocate_block(&space, words);
}

static void close_blocks(void) {
  release_words(stack.start);
  release_words(space.start);
  release_words(spare_space.start);
  stack.start = space.start = spare_space.start = NULL;
}

static NOINLINE int grow_stack(Registers *r) {
  size_t spine = (size_t)(r->sp - stack.start);
  size_t records = stack_depth(r) - spine;
  Block larger;
  int status;
  if (stack_limit < spine + records + STACK_MARGIN) {
    return fault_stack();
  }
  if ((status = allocate_block(&larger, least(2 * stack.size, stack_limit))) != STATUS_OK) {
    return status;
  }
  r->sp = (Word *)memcpy(larger.start, stack.start, spine * sizeof(Word)) + spine;
  r->usp = (Word *)memcpy(larger.start + larger.size - records, r->usp, records * sizeof(Word));
  for (Word *record = r->usp; record != r->usp + records; record += RECORD_WORDS) {
    POSITION(record) += AP(larger.start) - AP(stack.start);
  }
  release_words(stack.start);
  stack = larger;
  return STATUS_OK;
}

/* Small enough to stay in the cache, and large enough to pay for the next collection. */
static size_t ideal_room(const Registers *r, size_t needed) {
  return LEAST_ROOM + 2 * ((size_t)(r->hp - space.start) + stack_depth(r)) + needed;
}

/* Makes the spare space large enough even if everything survives. Untouched, it costs nothing. */
static int prepare_spare_space(const Registers *r, size_t needed) {
  size_t wanted = least(ideal_room(r, needed), heap_limit / 2);
  if (spare_space.start != NULL && spare_space.size >= wanted && spare_space.size / 4 <= wanted) {
    return STATUS_OK;
  }
  release_words(spare_space.start);
  return allocate_block(&spare_space, least(wanted + wanted / 4, heap_limit / 2));
}
#else
static int open_blocks(void) {
  stack.start = stack_block;
  stack.size = stack_limit;
  space.start = heap_block;
  space.size = spare_space.size = heap_limit / 2;
  spare_space.start = heap_block + space.size;
  return STATUS_OK;
}

#define close_blocks() ((void)0)
#define grow_stack(r) fault_stack()
#define ideal_room(r, needed) SIZE_MAX
#define prepare_spare_space(r, needed) STATUS_OK
#endif

#ifdef FLITE_HEAP_PROFILE
/* Counts each live application under the name of its head. */
static void take_census(const Word *hp) {
  static size_t words[FIRST_TABLE];
  size_t unknown = 0;
  for (const Word *application = space.start, *end; application != hp; application = end) {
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

/* Decides when to collect next, leaving at least so many free words. */
static ALWAYS_INLINE int plan_collection(const Registers *r, size_t needed) {
  size_t live = (size_t)(r->hp - space.start);
  size_t room = least(ideal_room(r, needed), space.size - live);
  uncounted = r->hp;
#ifdef FLITE_HEAP_PROFILE
  if (census_begin()) {
    take_census(r->hp);
  }
  room = least(room, census_room() + needed);
#endif
#if FINDS_PEAK
  room = needed + room_to_find_peak(room - least(room, needed), live, stack_depth(r));
#endif
  /* With next to nothing free, the program would do nothing but collect. */
  if (space.size - live < needed + live / 32) {
    return fault_heap();
  }
#ifdef FLITE_GC_STRESS
  room = needed;
#endif
  heap_full = r->hp + (room - HEAP_MARGIN);
  return STATUS_OK;
}

static SLOW_PATH int collect(Registers *r, size_t needed) {
  Word *from = space.start;
  size_t from_size = space.size;
  int status = prepare_spare_space(r, needed);
  BEGIN_COLLECTION();
  if (status != STATUS_OK) {
    return status;
  }
  COUNT_ALLOCATION(r->hp - uncounted);
  space.start = spare_space.start;
  spare_space.start = from;
  if (FLITE_GROWS) {
    space.size = spare_space.size;
    spare_space.size = from_size;
  }
  copy_live(r, stack.start, stack.start + stack.size, from, space.start);
  COUNT_COLLECTION(r->hp - space.start);
  return plan_collection(r, needed);
}

/* Sets up empty stacks and an empty heap. */
static ALWAYS_INLINE int open_memory(Registers *r) {
  int status = open_blocks();
  if (status != STATUS_OK) {
    return status;
  }
  r->sp = stack.start;
  r->usp = stack.start + stack.size;
  r->hp = space.start;
  return stack.size < STACK_MARGIN ? fault_stack() : plan_collection(r, HEAP_MARGIN);
}

/* Makes sure of so many free words on the heap, at least HEAP_MARGIN. */
static ALWAYS_INLINE int reserve_heap(Registers *r, ptrdiff_t words) {
  int status = STATUS_OK;
  if (UNLIKELY(words == HEAP_MARGIN ? r->hp > heap_full
                                    : heap_full - r->hp < words - HEAP_MARGIN)) {
    Registers copy;
    copy_registers(&copy, r);
    status = collect(&copy, (size_t)words);
    copy_registers(r, &copy);
  }
  return status;
}

static ALWAYS_INLINE int reserve_stack(Registers *r) {
  int status = STATUS_OK;
  COUNT_STACK(stack_depth(r));
  if (UNLIKELY(AP(r->sp) + STACK_MARGIN * sizeof(Word) > AP(r->usp))) {
    Registers copy;
    copy_registers(&copy, r);
    status = grow_stack(&copy);
    copy_registers(r, &copy);
  }
  return status;
}
