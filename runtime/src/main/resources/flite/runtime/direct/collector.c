/*
 * The direct machine: Cheney's copying collector.
 *
 * Besides copying, it drops evaluated thunks and indirections in favour of their values, evaluates
 * selector thunks, and keeps only those shared constants that live code can still mention.
 *
 * A collection empties one range of addresses. Without GENERATIONS that is the whole heap, and all
 * goes to the young space; generations.c says what else can happen.
 */

enum { YOUNG, OLD };

static Word from_start;
static Word from_bytes;
/* In each space: where the next object goes, and the first word that has not been evacuated. */
static Word *to_free[2];
static Word *to_scan[2];

/* Each thunk in the old space has a word more, which statistics do not count as live. */
static size_t old_thunks;

#define IN_FROM_SPACE(w) ((w) - from_start < from_bytes)
/* No list has a code word as its head, so this marks a cell whose tail is its new address. */
#define MOVED_CONS CODE(black_hole)

#if GENERATIONS
static Word promote_below;
#define SPACE_FOR(w) ((w) < promote_below)
#else
#define SPACE_FOR(w) YOUNG
#endif

#ifdef FLITE_HEAP_PROFILE
static size_t census_words[NUMBERS + 2]; /* the last two for cells, and for raw words */
#define CENSUS(number, words) (census_words[number] += (words))
#else
#define CENSUS(number, words) ((void)0)
#endif

/* Returns the first word of a thunk that is about to move, with its own code put back. */
static ALWAYS_INLINE Word first_word(Word *thunk) {
  return GENERATIONS && thunk[0] == CODE(old_thunk) ? (thunk[0] = thunk[-1]) : thunk[0];
}

#if SELECTOR_CODES
/* Finds the field that a selector thunk stands for, if its subject has a value that fits. */
static const Word *selected_field(const Word *selector) {
  size_t constructor = selected_constructor[CODE_NUMBER(selector[0]) - FIRST_SELECTOR];
  size_t index = selected_index[CODE_NUMBER(selector[0]) - FIRST_SELECTOR];
  Word subject = selector[1];
  const Word *object;
  while (IS_THUNK(subject)) {
    object = THUNK(subject);
    if (IS_THUNK(object[0]) && object[0] != CODE(indirection)) {
      return NULL;
    }
    subject = object[IS_THUNK(object[0])];
  }
  if (IS_CONS(subject) && constructor == c3_Cons) {
    object = CONS(subject);
    return (object[0] == MOVED_CONS ? CONS(object[1]) : object) + index;
  }
  if (!IS_BOXED(subject)) {
    return NULL;
  }
  object = BOXED(subject);
  object = IS_POINTER(object[0]) ? BOXED(object[0]) : object;
  return object[0] == CON(constructor) ? object + 1 + index : NULL;
}
#else
#define selected_field(selector) NULL
#endif

/* Returns where a thunk that only stands for another word keeps that word, or else NULL. */
static const Word *shortcut(Word *thunk) {
  Word first = first_word(thunk);
  if (IS_THUNK(first) && IS_SELECTOR(first)) {
    return selected_field(thunk);
  }
  return first == CODE(indirection) ? thunk + 1 : NULL;
}

/*
 * Follows a chain of such thunks, and returns its end, to which each then points. They are black
 * holes on the way, so a chain that is a ring ends as one: an infinite loop, if it is ever needed.
 */
static NOINLINE Word end_of_shortcuts(Word w) {
  Word *passed = NULL;
  const Word *next;
  while (IS_THUNK(w) && IN_FROM_SPACE(w) && (next = shortcut(THUNK(w))) != NULL) {
    Word *thunk = THUNK(w);
    w = *next;
    thunk[0] = CODE(black_hole);
    thunk[1] = (Word)passed;
    passed = thunk;
  }
  while (passed != NULL) {
    Word *thunk = passed;
    passed = (Word *)thunk[1];
    if (w != TAGGED(thunk, TAG_THUNK)) {
      thunk[0] = CODE(indirection);
      thunk[1] = w;
    }
  }
  return w;
}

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
    } else if (UNLIKELY(first == CODE(indirection) || IS_SELECTOR(first)) &&
               (end = end_of_shortcuts(w)) != w) {
      w = end;
    } else {
      if (THUNK(w)[0] == CODE(black_hole)) {
        THUNK(w)[1] = 0;
      }
      return move(THUNK(w), CODE_NUMBER(THUNK(w)[0]), TAG_THUNK);
    }
  }
  if (CONSTANTS && IS_CODE(w)) {
    KEEP_CONSTANTS_OF(CODE_NUMBER(w));
  } else if (CONSTANTS && IS_BOXED(w) && !IS_SIZED(BOXED(w)[0])) {
    KEEP_CONSTANTS_OF(HEADER_NUMBER(BOXED(w)[0]));
  } else if (UNLIKELY(MARKS_LARGE) && IS_BOXED(w)) {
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
      slot += RAW_WORDS_AFTER(*slot);
    }
  }
}

static ALWAYS_INLINE void evacuate_slots(Word *slot, const Word *end) {
  evacuate_range(slot, end, 0);
}

/* Evacuates what the moved objects point to, and so on, until nothing more moves. */
static void evacuate_copies(void) {
  int space = YOUNG;
  while (to_scan[YOUNG] < to_free[YOUNG] || (GENERATIONS && to_scan[OLD] < to_free[OLD]) ||
         scan_next_large()) {
    Word *start = to_scan[space];
    evacuate_range(start, to_scan[space] = to_free[space], space == OLD);
    space = GENERATIONS && to_scan[space] == to_free[space] ? !space : space;
  }
}

static void evacuate_stack(int is_whole);

/*
 * Moves all that is live out of a range, to where to_free says. What is outside the range is not
 * traced, so a constant is known to be dead only if is_whole says that every object will be seen.
 */
static void collect(const Word *from, const Word *from_end, int is_whole) {
  from_start = (Word)from;
  from_bytes = (Word)from_end - from_start;
#if GENERATIONS
  evacuate_remembered();
  find_large_roots();
#endif
  KEEP_CONSTANTS_OF(saved.next);
  evacuate_slots(&saved.node, &saved.node + 1);
  evacuate_slots(arguments, arguments + saved.argc);
#if CATCHES
  evacuate_slots(&saved.thrown, &saved.thrown + 1);
#endif
#if WATCHES
  evacuate_slots(&watchers, &watchers + 1);
#endif
  evacuate_stack(is_whole);
  evacuate_copies();
#if CONSTANTS
  for (SetNumber set = 1; !is_whole && set <= CONSTANTS; set++) {
    keep_set(set);
  }
  for (size_t live; (live = next_live_constant()) != 0;) {
#if FLOATED
    if (has_floated[live - 1]) {
      KEEP_CONSTANTS_OF(FIRST_CONSTANT + live - 1); /* its code may run again */
    }
#endif
    evacuate_slots(&constant[live], &constant[live + 1]);
    evacuate_copies();
  }
  for (size_t set = 1; set <= CONSTANTS; set++) {
    constant[set] = set_is_alive[set] ? constant[set] : 0;
  }
  forget_live_sets();
#else
  (void)is_whole;
#endif
#if WATCHES
  tell_watchers(from_start, from_bytes, is_whole);
#endif
}
