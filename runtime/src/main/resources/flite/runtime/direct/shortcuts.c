/*
 * The direct machine: thunks that only stand for another word, which a collector takes in their place.
 *
 * They are the indirections, and the selector thunks whose subject has a value.
 */

#define MAY_BE_SHORTCUT(code) UNLIKELY((code) == CODE(indirection) || IS_SELECTOR(code))

/* Returns the first word of a thunk that is being traced, with its own code put back. */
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
  if (!IS_OBJECT(subject) || (object = words_of(subject)) == NULL) {
    return NULL;
  }
  if (IS_CONS(subject)) {
    return constructor == c3_Cons ? object + index : NULL;
  }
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
  while (IS_THUNK(w) && is_unseen(w) && (next = shortcut(THUNK(w))) != NULL) {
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
