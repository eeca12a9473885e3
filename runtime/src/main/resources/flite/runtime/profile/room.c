/*
 * The profile: the work that a machine leaves to its runtime.
 */

static MAYBE_UNUSED Word profile_return(Word result) {
  PROFILE_AT(profile_caller);
  return result;
}

static MAYBE_UNUSED int profile_make_room(void) {
  int caller = profile_row;
  int status;
#if HAS_TASKS
  PROFILE_AT(saved.errand > TO_LEAVE ? ROW_TASKS : ROW_COLLECTOR);
#else
  PROFILE_AT(ROW_COLLECTOR);
#endif
  status = make_room();
#if HAS_CALLBACKS
  caller = status == STATUS_LEFT ? ROW_FOREIGN : caller;
#endif
  PROFILE_AT(caller);
  return status;
}

#undef make_room
#define make_room profile_make_room
