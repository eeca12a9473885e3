/*
 * Cheney's collector: copy what the roots point to, then scan the copies for more.
 *
 * An application of one node, unless that is code still to be run, is an indirection to that node.
 * Updating leaves these, and so does copying, so one loop skips both.
 */

#if FIRST_TABLE + TABLE_BYTES > UINTPTR_MAX >> NUMBER_SHIFT || FIRST_CONSTANT >> (HOST_BITS / 2 - 1) != 0
#error "this program is too large for the template machine on this target; use --machine direct"
#endif

static Word from_start; /* as an AP node */
static Word from_bytes;
static Word *to_free;

#define IS_IN_FROM_SPACE(node) (IS_AP(node) && (node) - from_start < from_bytes)
#define IS_INDIRECTION(first) (((first) & LAST) && (!IS_FUN(first) || ARITY(first) > 0))

/* How many arguments a head must have to do anything. An integer is no exception. */
static ALWAYS_INLINE Word arity_of(Word head) {
#if WIDEST >= WIDE
  if (IS_FUN(head) && ARITY(head) == WIDE) {
    return wide_arity(NUMBER(head));
  }
#endif
  return IS_INT(head) ? 1 : ARITY(head);
}

/* Follows indirections, and shortens the chain for whoever comes next. */
static inline Word resolve(Word node) {
  Word end = node;
  while (IS_IN_FROM_SPACE(end) && IS_INDIRECTION(*ADDRESS(end))) {
    end = *ADDRESS(end) - LAST;
  }
  while (node != end) {
    Word *link = ADDRESS(node);
    node = *link - LAST;
    *link = end + LAST;
  }
  return end;
}

#if SELECTOR_COUNT > 0
/*
 * If the application only selects a field of a constructor that has been built by now, makes it an
 * indirection to that field. Otherwise it would keep all the other fields alive.
 */
static int select_field(Word *application) {
  Word selection, subject, field;
  const Word *head;
  if ((application[0] & LAST) || !(application[1] & LAST) || !IS_FUN(application[1])) {
    return 0;
  }
  selection = selection_of(NUMBER(application[1]));
  if (selection == 0 || !IS_AP(subject = resolve(application[0]))) {
    return 0;
  }
  for (head = ADDRESS(subject); !(*head & LAST); head++) {
  }
  if (!IS_FUN(*head) || NUMBER(*head) != HIGH(selection) ||
      arity_of(*head) != (Word)(head - ADDRESS(subject)) + 1) {
    return 0;
  }
  field = resolve(*(head - 1 - LOW(selection)));
  if (field == AP(application)) {
    return 0; /* an infinite loop, if it is ever needed */
  }
  application[0] = field + LAST;
  return 1;
}
#else
#define select_field(application) 0
#endif

/* Gives what a live node is after the collection. */
static Word evacuate(Word node) {
  Word *copy = to_free;
  Word *next = copy;
  const Word *source;
  do {
    node = resolve(node);
    if (!IS_IN_FROM_SPACE(node)) {
      if (CONSTANTS && IS_FUN(node) && node < TABLE(0)) {
        KEEP_CONSTANTS_OF(NUMBER(node));
      }
      return node;
    }
  } while (select_field(ADDRESS(node)));
  source = ADDRESS(node);
  while (!((*next++ = *source++) & LAST)) {
  }
  to_free = next;
  *ADDRESS(node) = AP(copy) + LAST;
  return AP(copy);
}

/* Records are no roots: one whose target has died is dropped. Gives the new newest record. */
static Word *sweep_records(Word *newest, Word *end) {
  Word *kept = end;
  for (Word *record = end; record != newest;) {
    Word target;
    record -= RECORD_WORDS;
    target = IS_FENCE(record) ? TARGET(record) : *ADDRESS(TARGET(record)) - LAST;
    if (IS_FENCE(record) || target != BLACK_HOLE) {
      kept -= RECORD_WORDS;
      POSITION(kept) = POSITION(record);
      TARGET(kept) = target;
    }
  }
  return kept;
}

static void copy_live(Registers *r, Word *stack, Word *stack_end, Word *from, Word *to) {
  Word *scan = to;
  size_t live;
  from_start = AP(from);
  from_bytes = AP(r->hp) - from_start;
  to_free = to;
  r->top = evacuate(r->top);
  for (Word *root = stack; root != r->sp; root++) {
    *root = evacuate(*root);
  }
  do {
    for (; scan != to_free; scan++) {
      Word last = *scan & LAST;
      *scan = evacuate(*scan - last) + last;
    }
    live = next_live_constant();
    if (live != 0) {
      constant[live] = evacuate(constant[live]);
    }
  } while (live != 0);
  forget_live_sets();
  r->usp = sweep_records(r->usp, stack_end);
#ifdef FLITE_GC_STRESS
  /* Whatever still points here then fails at once. */
  while (from != r->hp) {
    *from++ = BLACK_HOLE + LAST;
  }
#endif
  r->hp = to_free;
}
