/*
 * The direct machine: Cheney's copying collector.
 *
 * Besides copying, it drops evaluated thunks and indirections in favour of their values, evaluates
 * selector thunks, and keeps only those shared constants that live code can still mention.
 */

/* The space being emptied, and the part of the other one that is filled so far. */
static Word from_start;
static Word from_bytes;
static Word *to_start;
static Word *to_free;

#define IN_FROM_SPACE(w) ((w) - from_start < from_bytes)
/* Nothing else in the old space points into the new one, so this marks a list cell that moved. */
#define IS_MOVED_CONS(first, free) \
  (IS_CONS(first) && (first) - (Word)to_start < (Word)(free) - (Word)to_start)

#ifdef FLITE_HEAP_PROFILE
static size_t census_words[NUMBERS];
#define CENSUS(number, words) (census_words[number] += (words))
#else
#define CENSUS(number, words) ((void)0)
#endif

#if CONSTANTS
/*
 * Each code has a set of what it mentions: set 0 is empty, sets 1 to CONSTANTS stand for the
 * constants themselves, and the others list further sets. A collection visits each at most once.
 */
static unsigned char set_seen[SETS];
static SetNumber sets_seen[SETS];
static size_t sets_seen_count;

static void see_set(SetNumber set) {
  if (set != 0 && !set_seen[set]) {
    set_seen[set] = 1;
    sets_seen[sets_seen_count++] = set;
  }
}
#define SEE_CODE(number) (set_of[number] != 0 ? see_set(set_of[number]) : (void)0)
#else
#define SEE_CODE(number) ((void)0)
#endif

#if SELECTORS
#define IS_SELECTOR(code) (CODE_NUMBER(code) - FIRST_SELECTOR < SELECTORS)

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
    if (IN_FROM_SPACE(subject) && IS_MOVED_CONS(object[0], to_free)) {
      object = CONS(object[0]);
    }
    return object + index;
  }
  if (!IS_BOXED(subject)) {
    return NULL;
  }
  object = BOXED(subject);
  object = IS_POINTER(object[0]) ? BOXED(object[0]) : object;
  return object[0] == CON(constructor) ? object + 1 + index : NULL;
}
#else
#define IS_SELECTOR(code) 0
#endif

/* Returns where a thunk that only stands for another word keeps that word, or else NULL. */
static const Word *shortcut(const Word *thunk) {
#if SELECTORS
  if (IS_SELECTOR(thunk[0])) {
    return selected_field(thunk);
  }
#endif
  return thunk[0] == CODE(indirection) ? thunk + 1 : NULL;
}

/*
 * Follows a chain of such thunks, and returns its end, to which each then points. They are black
 * holes on the way, so a chain that is a ring ends as one: an infinite loop, if it is ever needed.
 */
static NOINLINE Word end_of_shortcuts(Word w) {
  Word *passed = NULL;
  const Word *next;
  while (IS_THUNK(w) && IN_FROM_SPACE(w) && IS_THUNK(THUNK(w)[0]) &&
         (next = shortcut(THUNK(w))) != NULL) {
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

/* Makes a slot point to the new home of what it points to. Takes and returns to_free. */
static ALWAYS_INLINE Word *evacuate(Word *slot, Word *free) {
  Word w = *slot;
  while (IS_POINTER(w)) {
    Word *object = (Word *)(w & ~(Word)3);
    Word first;
    size_t number, size, i;
    if (!IN_FROM_SPACE(w)) {
      if (CONSTANTS && w < CODE_LIMIT && IS_THUNK(w)) {
        SEE_CODE(CODE_NUMBER(w));
      } else if (CONSTANTS && IS_BOXED(w)) {
        SEE_CODE(HEADER_NUMBER(object[0]));
      }
      break;
    }
    first = object[0];
    if (IS_CONS(w)) {
      if (!IS_MOVED_CONS(first, free)) {
        free[0] = first;
        free[1] = object[1];
        object[0] = first = TAGGED(free, TAG_CONS);
        free += 2;
        CENSUS(c3_Cons, 2);
      }
      w = first;
      break;
    }
    if (IS_BOXED(w)) {
      if (IS_POINTER(first)) {
        w = first;
        break;
      }
      number = HEADER_NUMBER(first);
      SEE_CODE(number);
    } else if (!IS_THUNK(first) || first >= CODE_LIMIT) {
      w = first; /* the thunk's value, or its new home */
      continue;
    } else {
      if (UNLIKELY(first == CODE(indirection) || IS_SELECTOR(first))) {
        Word end;
        to_free = free;
        end = end_of_shortcuts(w);
        if (end != w) {
          w = end;
          continue;
        }
        first = object[0];
      }
      number = CODE_NUMBER(first);
      if (number == black_hole) {
        object[1] = 0;
      }
    }
    size = size_of[number];
    free[0] = first;
    for (i = 1; i < size; i++) {
      free[i] = object[i];
    }
    object[0] = w = TAGGED(free, w & 3);
    free += size;
    CENSUS(number, size);
    break;
  }
  *slot = w;
  return free;
}

/* Evacuates the slots from start up to *end, which may be to_free itself and so move ahead. */
static void evacuate_all(Word *start, Word *const *end) {
  while (start < *end) {
    Word *stop_at = *end;
    Word *free = to_free;
    for (; start < stop_at; start++) {
      free = evacuate(start, free);
    }
    to_free = free;
  }
}

static void evacuate_slots(Word *start, size_t count) {
  Word *end = start + count;
  evacuate_all(start, &end);
}

/* Moves all that is live from the words at from, up to saved.hp, to the words at to. */
static void collect(Word *from, Word *to) {
  from_start = (Word)from;
  from_bytes = (Word)saved.hp - from_start;
  to_start = to_free = to;
  SEE_CODE(saved.next);
  evacuate_slots(&saved.node, 1);
  evacuate_slots(arg, saved.argc);
  evacuate_slots(saved.stack, (size_t)(saved.sp + 1 - saved.stack));
  evacuate_all(to, &to_free);
#if CONSTANTS
  for (size_t visited = 0; visited < sets_seen_count; visited++) {
    SetNumber set = sets_seen[visited];
    if (set <= CONSTANTS) {
      Word *scanned = to_free;
      evacuate_slots(&constant[set], 1);
      evacuate_all(scanned, &to_free);
    }
    for (size_t i = set_start[set]; i < set_start[set + 1]; i++) {
      see_set(set_members[i]);
    }
  }
  while (sets_seen_count > 0) {
    set_seen[sets_seen[--sets_seen_count]] = 0;
  }
#endif
  saved.hp = to_free;
}
