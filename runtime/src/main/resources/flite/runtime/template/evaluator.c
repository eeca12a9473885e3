/*
 * The evaluator. Each step looks at the top of the stack: an AP is unwound, a FUN with enough
 * arguments is applied, and anything else is a head normal form, which the newest record takes.
 */

enum { FINISHED = -1 };

/* Until it is first needed, a constant is just its code, which has the first numbers. */
#define UNTOUCHED(index) FUN(0, FIRST_CODE + (index) - 1)

static COLD NOINLINE int wrong_kind(const char *expected, Word head) {
  const char *found = AN_INTEGER;
  const char *name = NULL;
  if (IS_FUN(head)) {
    found = A_FUNCTION;
    if (head < FUN(0, FIRST_CONSTANT)) {
      name = constructor_names[NUMBER(head) - FIRST_CONSTRUCTOR];
    }
  }
  return fault_type(expected, found, name);
}

/* Whether the INT or FUN on top needs more arguments than lie above a position. */
#define LACKS_ARGUMENTS(r, position) \
  (arity_of((r)->top) * sizeof(Word) > AP((r)->sp) - AP(position))

/* Copies the application on top to the stack. If it can be reduced, it is to be updated. */
static ALWAYS_INLINE int unwind(Registers *r) {
  Word *application = ADDRESS(r->top);
  Word *position = r->sp;
  const Word *next = application;
  Word node;
  while (!((node = *next++) & LAST)) {
    *r->sp++ = node;
  }
  r->top = node - LAST;
  if (IS_AP(node)) {
    if (r->sp == position) {
      return STATUS_OK;
    }
  } else if (LACKS_ARGUMENTS(r, position)) {
    return STATUS_OK;
  }
  if (UNLIKELY(r->top == BLACK_HOLE)) {
    return fault(INFINITE_LOOP);
  }
  if (POSITION(r->usp) == AP(position) && !IS_FENCE(r->usp)) {
    /* It will have the same value as the record's target, so one record serves both. */
    *application = TARGET(r->usp) + LAST;
  } else {
    PUSH_RECORD(position, AP(application));
    *application = BLACK_HOLE + LAST;
  }
  return STATUS_OK;
}

/* Gives one node for the head normal form above a position, copying it to the heap if need be. */
static ALWAYS_INLINE Word keep_value(Registers *r, const Word *position) {
  Word value = AP(r->hp);
  if (position == r->sp) {
    return r->top;
  }
  while (position != r->sp) {
    *r->hp++ = *position++;
  }
  *r->hp++ = r->top + LAST;
  return value;
}

static ALWAYS_INLINE Word tag_of(Word head) {
  return IS_CONSTRUCTOR(head) ? INT(constructor_tags[NUMBER(head) - FIRST_CONSTRUCTOR])
                              : INT(IS_INT(head) ? INTEGER_TAG : FUNCTION_TAG);
}

/* Hands a value to the function below a fence, by swapping the two. */
static ALWAYS_INLINE int swap(Registers *r, Word *position, Word wanted, Word value) {
  if (wanted == WANTS_INTEGER) {
    if (UNLIKELY(!IS_INT(value))) {
      return wrong_kind(AN_INTEGER, value);
    }
  } else if (USES_TAGS && wanted == WANTS_TAG) {
    value = INT_NODE(tag_of(value));
  } else if (UNLIKELY(wanted == WANTS_RESULT)) {
    if (IS_INT(value)) {
      leave_result(SCALED(value));
    }
    return FINISHED;
  }
  r->sp = position;
  r->top = position[-1];
  position[-1] = value;
  return STATUS_OK;
}

#if TABLE_BYTES > 0
/*
 * Makes the next cell of a list of literals. In a table, 0 ends the list, a byte below LONG_LITERAL
 * stands for itself, and LONG_LITERAL + n announces n + 1 bytes of a signed number, highest first.
 */
static ALWAYS_INLINE void unpack(Registers *r, Word offset) {
  Word value = tables[offset];
  Word rest = r->top + ONE_NUMBER;
  if (value == 0) {
    r->top = NIL_NODE;
    return;
  }
  if (HAS_LONG_LITERALS && value >= LONG_LITERAL) {
    Word end = ++offset + value - LONG_LITERAL + 1;
    for (value = tables[offset] < 0x80 ? 0 : UINTPTR_MAX; offset != end; offset++) {
      value = value << 8 | tables[offset];
      rest += ONE_NUMBER;
    }
  }
  *r->sp++ = rest;
  *r->sp++ = INT_NODE(INT(value));
  r->top = CONS_NODE;
}
#endif

/* Applies a head that has enough arguments, but is no supercombinator. */
static ALWAYS_INLINE int apply_data(Registers *r, Word number) {
  if (IS_INT(r->top) || number < FIRST_CONSTANT) {
    return wrong_kind(A_FUNCTION, r->top);
  }
#if CONSTANTS
  if (number < FIRST_TABLE) {
    Word index = number - FIRST_CONSTANT + 1;
    if (constant[index] == UNTOUCHED(index)) {
      constant[index] = AP(r->hp);
      *r->hp++ = UNTOUCHED(index) + LAST;
    }
    r->top = constant[index];
    return STATUS_OK;
  }
#endif
#if TABLE_BYTES > 0
  unpack(r, number - FIRST_TABLE);
#endif
  return STATUS_OK;
}

/* Takes a step with an INT or FUN on top. */
static ALWAYS_INLINE int reduce(Registers *r) {
  Word *position = ADDRESS(POSITION(r->usp));
  Word target = TARGET(r->usp);
  Word dest = NUMBER(r->top);
  Word value = r->top;
  if (!LACKS_ARGUMENTS(r, position)) {
    if (IS_INT(r->top) || dest - FIRST_CODE >= FIRST_TABLE - FIRST_CODE) {
      return apply_data(r, dest);
    }
  } else {
    r->usp += RECORD_WORDS;
    if (IS_AP(target) || target == WANTS_ANYTHING) {
      value = keep_value(r, position);
    }
    if (IS_AP(target)) {
      *ADDRESS(target) = value + LAST;
      return STATUS_OK;
    }
    if (target < WANTS_CONSTRUCTOR(FIRST_CONSTRUCTOR, 0)) {
      return swap(r, position, target, value);
    }
    if (UNLIKELY(IS_INT(value)) || UNLIKELY(dest >= FIRST_CONSTANT)) {
      return wrong_kind(A_CONSTRUCTOR, value);
    }
    /* A family has neighbouring numbers, so one comparison also turns away every other family. */
    dest = NUMBER(position[-1]) + least(dest - HIGH(target), LOW(target));
  }
  return apply(r, dest);
}

static ALWAYS_INLINE int evaluate(Registers *r) {
  int status;
  PUSH_RECORD(r->sp, WANTS_RESULT);
  r->top = ENTRY_NODE;
  while ((status = reserve_stack(r)) == STATUS_OK) {
    if (IS_AP(r->top)) {
      status = unwind(r);
    } else if ((status = reserve_heap(r, HEAP_MARGIN)) == STATUS_OK) {
      status = reduce(r);
    }
    if (status != STATUS_OK) {
      break;
    }
  }
  COUNT_ALLOCATION(r->hp - uncounted);
  return status == FINISHED ? STATUS_OK : status;
}

CENTRAL int run_machine(void) {
  Registers registers;
  int status = open_memory(&registers);
  if (status == STATUS_OK) {
    for (size_t i = 1; i <= CONSTANTS; i++) {
      constant[i] = UNTOUCHED(i);
    }
    status = evaluate(&registers);
  }
  close_blocks();
  return status;
}
