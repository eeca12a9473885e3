/*
 * Faults. Each is one line, whatever its message holds, worded as in the interpreter.
 */

static int fault_has_begun;

static void report_text(const char *text) {
  while (*text != '\0') {
    report_put((unsigned char)*text++);
  }
}

static void put_fault(unsigned char byte) {
  if (!fault_has_begun) {
    fault_has_begun = 1;
    report_text("fault: ");
  }
  report_put(byte < ' ' ? ' ' : byte);
}

static NOINLINE void put_fault_text(const char *text) {
  while (*text != '\0') {
    put_fault((unsigned char)*text++);
  }
}

static Word prim_complain(Word character) {
  put_character(put_fault, (Word)INT_VALUE(character));
  return 0;
}

static NOINLINE int fault(const char *message) {
  put_fault_text(message);
  report_text(fault_has_begun ? "\n" : "fault: \n");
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
static NOINLINE int fault_limit(const char *area, size_t words, const char *option) {
  static const char units[][7] = {" bytes", "K", "M", "G"};
  int unit = 0;
  Word size = (Word)words * WORD_BYTES;
  for (; size != 0 && size % 1024 == 0 && unit < 3; unit++) {
    size /= 1024;
  }
  put_fault_text(area);
  put_fault_text(": the limit is ");
  put_decimal(put_fault, size);
  put_fault_text(units[unit]);
  put_fault_text("; raise it with ");
  fault(option);
  return STATUS_OUT_OF_MEMORY;
}

static int fault_heap(void) {
  return fault_limit("out of heap", heap_limit, HOW_TO_RAISE("--heap", "FLITE_HEAP"));
}

static int fault_stack(void) {
  return fault_limit("out of stack", stack_limit, HOW_TO_RAISE("--stack", "FLITE_STACK"));
}

static int fault_memory(void) {
  fault("out of memory: the system refused more, before the limits of --heap and --stack");
  return STATUS_OUT_OF_MEMORY;
}
