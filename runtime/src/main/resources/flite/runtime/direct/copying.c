/*
 * The direct machine: Cheney's copying collector.
 *
 * A collection empties one range of addresses. Without GENERATIONS that is the whole heap, and all
 * goes to the young space; generations.c says what else can happen.
 */

enum { YOUNG, OLD };

/* The space that the next collection moves the young survivors to. */
static Space spare;

/* In each space: where the next object goes, and the first word that has not been evacuated. */
static Word *to_free[2];
static Word *to_scan[2];

/* Each thunk in the old space has a word more, which statistics do not count as live. */
static size_t old_thunks;

/* No list has a code word as its head, so this marks a cell whose tail is its new address. */
#define MOVED_CONS CODE(black_hole)

#if GENERATIONS
static Word promote_below;
#define SPACE_FOR(w) ((w) < promote_below)
#else
#define SPACE_FOR(w) YOUNG
#endif

/* A thunk that has moved has no code left, and so is never taken for a short cut. */
static ALWAYS_INLINE int is_unseen(Word w) {
  return IN_FROM_SPACE(w);
}

#if WATCHES
static Word survivor(Word boxed) {
  return IS_POINTER(BOXED(boxed)[0]) ? BOXED(boxed)[0] : 0;
}
#endif

#if SELECTOR_CODES
static ALWAYS_INLINE const Word *words_of(Word value) {
  if (IS_CONS(value)) {
    return CONS(value)[0] == MOVED_CONS ? CONS(CONS(value)[1]) : CONS(value);
  }
  return IS_POINTER(BOXED(value)[0]) ? BOXED(BOXED(value)[0]) : BOXED(value);
}
#endif

/* Copies a thunk or a boxed value, and leaves its new address in its first word. */
static ALWAYS_INLINE Word move(Word *object, size_t number, Word tag) {
  int space = SPACE_FOR((Word)object);
  Word *copy = to_free[space];
  size_t size = size_of[number];
  copy[0] = object[0];
  if (space == OLD && tag == TAG_THUNK && number != black_hole) {
    *++copy = CODE(old_thunk);
    old_thunks += FLITE_COUNTS;
  }
  for (size_t i = 1; i < size; i++) {
    copy[i] = object[i];
  }
  to_free[space] = copy + size;
  CENSUS(number, size);
  return object[0] = TAGGED(copy, tag);
}

static NOINLINE Word move_sized(Word *object) {
  int space = SPACE_FOR((Word)object);
  Word *copy = to_free[space];
  size_t size = 1 + HEADER_NUMBER(object[0]);
  for (size_t i = 0; i < size; i++) {
    copy[i] = object[i];
  }
  to_free[space] = copy + size;
  CENSUS(NUMBERS + (RAW_WORDS_AFTER(object[0]) != 0), size);
  return object[0] = TAGGED(copy, TAG_BOXED);
}

static ALWAYS_INLINE Word move_cons(Word *cell) {
  if (cell[0] != MOVED_CONS) {
    int space = SPACE_FOR((Word)cell);
    Word *copy = to_free[space];
    to_free[space] = copy + 2;
    copy[0] = cell[0];
    copy[1] = cell[1];
    cell[0] = MOVED_CONS;
    cell[1] = TAGGED(copy, TAG_CONS);
    CENSUS(c3_Cons, 2);
  }
  return cell[1];
}

/* Returns what stands for a pointer or a code word after the collection. */
static ALWAYS_INLINE Word evacuate(Word w) {
  while (IN_FROM_SPACE(w) && IS_POINTER(w)) {
    Word first, end;
    if (IS_CONS(w)) {
      return move_cons(CONS(w));
    }
    if (IS_BOXED(w)) {
      first = BOXED(w)[0];
      if (IS_POINTER(first)) {
        return first;
      }
      if (IS_SIZED(first)) {
        return move_sized(BOXED(w));
      }
      KEEP_CONSTANTS_OF(HEADER_NUMBER(first));
      return move(BOXED(w), HEADER_NUMBER(first), TAG_BOXED);
    }
    first = first_word(THUNK(w));
    if (!IS_THUNK(first) || first >= CODE_LIMIT) {
      w = first; /* its value, or its new address */
    } else if (MAY_BE_SHORTCUT(first) && (end = end_of_shortcuts(w)) != w) {
      w = end;
    } else {
      if (THUNK(w)[0] == CODE(black_hole)) {
        THUNK(w)[1] = 0;
      }
      return move(THUNK(w), CODE_NUMBER(THUNK(w)[0]), TAG_THUNK);
    }
  }
  keep_constants_of_word(w);
  if (UNLIKELY(MARKS_LARGE) && IS_BOXED(w)) {
    mark_if_large(BOXED(w));
  }
  return w;
}

/*
 * An old object is seldom in the cache, so it is sent for this many slots ahead, which take about as
 * long to evacuate as memory takes to answer. It often reaches into a second line.
 */
enum { PREFETCH_DISTANCE = 48 };

/* Slots of the old space are remembered if they point to something young afterwards. */
static NOINLINE void evacuate_range(Word *slot, const Word *end, int are_old) {
  for (; slot < end; slot++) {
    if (FLITE_GROWS && end - slot > PREFETCH_DISTANCE) {
      PREFETCH(slot[PREFETCH_DISTANCE]);
      PREFETCH(slot[PREFETCH_DISTANCE] + 3 * sizeof(Word));
    }
    if (IS_POINTER(*slot)) {
      *slot = evacuate(*slot);
      if (GENERATIONS && are_old) {
        REMEMBER_IF_YOUNG(slot);
      }
    } else {
      KEEP_CONSTANTS_IF_RESUMPTION(*slot);
      slot += RAW_WORDS_AFTER(*slot);
    }
  }
}

static ALWAYS_INLINE void trace_slots(Word *slot, const Word *end) {
  evacuate_range(slot, end, 0);
}

/* Evacuates what the moved objects point to, and so on, until nothing more moves. */
static void trace_onwards(void) {
  int space = YOUNG;
  while (to_scan[YOUNG] < to_free[YOUNG] || (GENERATIONS && to_scan[OLD] < to_free[OLD]) ||
         scan_next_large()) {
    Word *start = to_scan[space];
    evacuate_range(start, to_scan[space] = to_free[space], space == OLD);
    space = GENERATIONS && to_scan[space] == to_free[space] ? !space : space;
  }
}

/* Moves all that is live out of a range, to where to_free says. See trace_constants for is_whole. */
static void collect(const Word *from, const Word *from_end, int is_whole) {
  from_start = (Word)from;
  from_bytes = (Word)from_end - from_start;
#if GENERATIONS
  trace_remembered();
  find_large_roots();
#endif
  trace_roots(is_whole);
  trace_constants(is_whole);
#if WATCHES
  tell_watchers(is_whole);
#endif
}
