/*
 * The evaluator. Each step looks at the top of the stack: an AP is unwound, a FUN with enough
 * arguments is applied, and anything else is a head normal form, which the newest record takes.
 */

enum { FINISHED = -1 };

static COLD NOINLINE int wrong_kind(const char *expected, Word head) {
  if (IS_CONSTRUCTOR(head)) {
    return fault_type(expected, A_CONSTRUCTOR, constructor_names[NUMBER(head) - FIRST_CONSTRUCTOR]);
  }
  return fault_type(expected, IS_INT(head) ? AN_INTEGER : A_FUNCTION, NULL);
}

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
  if (IS_AP(node) ? r->sp == position : arity_of(node) > (Word)(r->sp - position)) {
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
static ALWAYS_INLINE int swap(Registers *r, Word *position, Word wanted) {
  Word value = r->top;
  if (wanted == WANTS_INTEGER) {
    if (UNLIKELY(!IS_INT(value))) {
      return wrong_kind(AN_INTEGER, value);
    }
  } else if (wanted == WANTS_ANYTHING) {
    value = keep_value(r, position);
  } else if (USES_TAGS && wanted == WANTS_TAG) {
    value = INT_NODE(tag_of(value));
  } else {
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
 * stands for itself, and LONG_LITERAL + n announces n + 1 bytes of a signed number, high byte first.
 */
static ALWAYS_INLINE void unpack(Registers *r, Word offset) {
  Word value = tables[offset++];
  if (value == 0) {
    r->top = NIL_NODE;
    return;
  }
  if (value >= LONG_LITERAL) {
    Word end = offset + value - LONG_LITERAL + 1;
    for (value = tables[offset] < 0x80 ? 0 : UINTPTR_MAX; offset != end; offset++) {
      value = value << 8 | tables[offset];
    }
  }
  *r->sp++ = TABLE(offset);
  *r->sp++ = INT_NODE(INT(value));
  r->top = CONS_NODE;
}
#endif

/* Applies a head that has enough arguments, but is no supercombinator. */
static ALWAYS_INLINE int apply_data(Registers *r) {
  if (IS_INT(r->top) || IS_CONSTRUCTOR(r->top)) {
    return wrong_kind(A_FUNCTION, r->top);
  }
#if CONSTANT_COUNT > 0
  if (r->top < TABLE(0)) {
    Word index = NUMBER(r->top) - FIRST_CONSTANT;
    if (constants[index] == UNTOUCHED(index)) {
      constants[index] = AP(r->hp);
      *r->hp++ = UNTOUCHED(index) + LAST;
    }
    r->top = constants[index];
    return STATUS_OK;
  }
#endif
#if TABLE_BYTES > 0
  unpack(r, NUMBER(r->top) - FIRST_TABLE);
#endif
  return STATUS_OK;
}

/* Takes a step with an INT or FUN on top. */
static ALWAYS_INLINE int reduce(Registers *r) {
  Word *position = ADDRESS(POSITION(r->usp));
  Word target = TARGET(r->usp);
  Word dest = NUMBER(r->top);
  if (arity_of(r->top) <= (Word)(r->sp - position)) {
    if (IS_INT(r->top) || dest - FIRST_CODE >= CODE_COUNT) {
      return apply_data(r);
    }
  } else {
    Word index = dest - HIGH(target);
    r->usp += RECORD_WORDS;
    if (IS_AP(target)) {
      *ADDRESS(target) = keep_value(r, position) + LAST;
      return STATUS_OK;
    }
    if (HIGH(target) == 0) {
      return swap(r, position, target);
    }
    if (UNLIKELY(!IS_CONSTRUCTOR(r->top))) {
      return wrong_kind(A_CONSTRUCTOR, r->top);
    }
    /* A family has neighbouring numbers, so one comparison also turns away every other family. */
    dest = NUMBER(position[-1]) + least(index, LOW(target));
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

static int run_machine(void) {
  Registers registers;
  int status = open_memory(&registers);
  if (status == STATUS_OK) {
    reset_constants();
    status = evaluate(&registers);
  }
  close_blocks();
  return status;
}
