/*
 * The direct machine: one run.
 */

static int open_machine(void) {
  int status = acquire_memory();
  if (status != STATUS_OK) {
    return status;
  }
  saved.sp[0] = CODE(stop);
  for (size_t i = 1; i <= CONSTANTS; i++) {
    make_constant(i);
  }
  saved.node = 0;
  saved.next = ENTRY;
#if WATCHES
  watchers = 0;
#endif
  return open_heap();
}

/* The entry's group will do to start with, as each has the machine's own codes. */
static int run_code(void) {
#if GROUPS == 1
  return group_1();
#else
  int status = GROUP_OF(ENTRY)(FROM_SAVED);
  while (status == STATUS_ELSEWHERE) {
    status = GROUP_OF(saved.next)(FROM_SAVED);
  }
  return status;
#endif
}

#if HAS_CALLBACKS
static int run_with_callbacks(void);
#else
#define run_with_callbacks run_code
#endif

CENTRAL int run_machine(void) {
  int status = open_machine();
  if (status == STATUS_OK) {
    status = run_with_callbacks();
  }
  release_memory();
  return status;
}
