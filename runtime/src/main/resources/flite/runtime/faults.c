/*
 * Faults. Each is one line, whatever its message holds, worded as in the interpreter.
 */

SHARED int fault_has_begun;

static NOINLINE void put_fault(unsigned char byte) {
  report_put(byte < ' ' ? ' ' : byte);
}

static NOINLINE void report_text(const char *text) {
  for (const unsigned char *next = (const unsigned char *)text; *next != '\0'; next++) {
    put_fault(*next);
  }
}

/* Adds to the message of the fault that is about to be raised. */
static NOINLINE void put_fault_text(const char *text) {
  if (!fault_has_begun) {
    fault_has_begun = 1;
    if (TYPED) {
      console_take_back();
    }
    report_text("fault: ");
  }
  report_text(text);
}

static Word prim_complain(Word character) {
  put_fault_text("");
  put_character(put_fault, (Word)INT_VALUE(character));
  return 0;
}

/* In Haskell: whether the run is ending in a fault, and whether that is only a way to exit. */
SHARED int has_faulted;
SHARED int is_exiting;
SHARED int exit_code;

/* A negative code takes that back. */
static ALWAYS_INLINE Word prim_set_exit_code(Word code) {
  is_exiting = !LESS(code, 0);
  exit_code = (int)INT_VALUE(code);
  return 0;
}

static NOINLINE int fault(const char *message) {
#if TYPED
  has_faulted = 1;
  if (is_exiting) {
    return STATUS_FAULT;
  }
#endif
  put_fault_text(message);
  report_put('\n');
  fault_has_begun = 0;
  return STATUS_FAULT;
}

static int fault_type(const char *expected, const char *found, const char *name) {
  put_fault_text("type error: expected ");
  put_fault_text(expected);
  put_fault_text(name != NULL ? ", found the constructor " : ", found ");
  return fault(name != NULL ? name : found);
}

/* Gives the limit as the option takes it: in bytes, or in the largest unit that is exact. */
static NOINLINE int fault_limit(int is_stack) {
  static const char units[][8] = {" bytes", "K", "M", "G"};
  const char(*unit)[8] = units;
  Word size = (Word)(is_stack ? stack_limit : heap_limit) * WORD_BYTES;
  for (; size != 0 && size % 1024 == 0 && unit != &units[3]; unit++) {
    size /= 1024;
  }
  put_fault_text(is_stack ? "out of stack: the limit is " : "out of heap: the limit is ");
  put_decimal(put_fault, size);
  put_fault_text(*unit);
  fault(is_stack ? HOW_TO_RAISE("--stack", "FLITE_STACK") : HOW_TO_RAISE("--heap", "FLITE_HEAP"));
  return STATUS_OUT_OF_MEMORY;
}

static int fault_heap(void) {
  return fault_limit(0);
}

static int fault_stack(void) {
  return fault_limit(1);
}

static int fault_memory(void) {
  fault("out of memory: the system refused more, before the limits of --heap and --stack");
  return STATUS_OUT_OF_MEMORY;
}
