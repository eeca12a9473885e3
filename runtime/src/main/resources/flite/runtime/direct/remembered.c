/*
 * The direct machine: the words of the old space that may point into the young one.
 *
 * A write to a cell is checked for making such a word, but an update is not. Instead, a thunk that is
 * moved to the old space gets the code old_thunk, which remembers it when it is entered, and its
 * own code waits in the word before it. Programs whose data dies young pay nothing.
 */

#if GENERATIONS
SHARED struct {
  Word *slots;
  size_t count;
  size_t capacity;
  int is_incomplete; /* a slot was lost for want of memory */
} remembered;

#define IS_YOUNG(w) ((Word)(w) - (Word)young.start < young.words * sizeof(Word))

#define POINTS_TO_YOUNG(w) (IS_YOUNG(w) && IS_POINTER(w))

/*
 * A loop that only moves values about in an array may remember the same cells again and again, and
 * no collection comes. Returns whether dropping the repeats has freed half of the room.
 */
static int drop_repeats(void) {
  const Word seen = CODE(stop); /* stands in each slot meanwhile, as no object holds it */
  Word *values = TYPED && remembered.count >= 64 * 1024 ? allocate_words(remembered.count) : NULL;
  size_t kept = 0;
  if (values == NULL) {
    return 0;
  }
  for (size_t i = 0; i < remembered.count; i++) {
    Word *slot = (Word *)remembered.slots[i];
    if (*slot != seen) {
      values[kept] = *slot;
      *slot = seen;
      remembered.slots[kept++] = (Word)slot;
    }
  }
  for (remembered.count = kept; kept > 0; kept--) {
    *(Word *)remembered.slots[kept - 1] = values[kept - 1];
  }
  release_words(values);
  return remembered.count < remembered.capacity / 2;
}

static NOINLINE void remember(Word *slot) {
  if (remembered.count == remembered.capacity && !drop_repeats()) {
    size_t capacity = 2 * remembered.capacity + 1024;
    Word *slots = resize_words(remembered.slots, capacity);
    if (slots == NULL) {
      remembered.is_incomplete = 1;
      return;
    }
    remembered.slots = slots;
    remembered.capacity = capacity;
  }
  remembered.slots[remembered.count++] = (Word)slot;
}

#define REMEMBER_IF_YOUNG(slot) (POINTS_TO_YOUNG(*(slot)) ? remember(slot) : (void)0)

static ALWAYS_INLINE void trace_slots(Word *slot, const Word *end);

/* Treats the slots as roots, and keeps those that still point to something young. */
static void trace_remembered(void) {
  size_t count = remembered.count;
  remembered.count = 0;
  for (size_t i = 0; i < count; i++) {
    Word *slot = (Word *)remembered.slots[i];
    Word *pointer = slot + (*slot == CODE(indirection));
    trace_slots(pointer, pointer + 1);
    if (!IS_THUNK(*pointer)) {
      *slot = *pointer;
    }
    if (POINTS_TO_YOUNG(*pointer)) {
      remember(slot);
    }
  }
}

/* For a thunk that is being evaluated, and so does not pass through old_thunk before its update. */
#define WILL_UPDATE(thunk) (IS_YOUNG(thunk) ? (void)0 : remember(THUNK(thunk)))
#else
#define POINTS_TO_YOUNG(w) 0
#define REMEMBER_IF_YOUNG(slot) ((void)0)
#define WILL_UPDATE(thunk) ((void)0)
#endif
