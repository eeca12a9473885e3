/*
 * The direct machine: one run.
 */

CENTRAL int run_machine(void) {
  int status = acquire_memory();
  if (status == STATUS_OK) {
    saved.sp[0] = CODE(stop);
    for (size_t i = 1; i <= CONSTANTS; i++) {
      make_constant(i);
    }
    saved.node = 0;
    saved.next = ENTRY;
    status = open_heap();
  }
  if (status == STATUS_OK) {
#if GROUPS == 1
    status = group_1();
#else
    do {
      status = GROUP_OF(saved.next)(FROM_SAVED);
    } while (status == STATUS_ELSEWHERE);
#endif
  }
  release_memory();
  return status;
}
