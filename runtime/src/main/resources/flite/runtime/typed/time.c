/*
 * The clock, and waiting, over the platform's devices.
 */

SHARED uint64_t last_time;

/* Gives as much of the time as fits. Where that is half, prim_clock_high has the rest. */
static MAYBE_UNUSED Word prim_clock(void) {
  last_time = clock_now();
  return INT(last_time);
}

#define prim_clock_high() INT(last_time >> 32)

/* The time counts from the last prim_clock. If it is negative, only input or an interrupt ends it. */
static MAYBE_UNUSED Word prim_sleep(Word microseconds, Word wants_input) {
  sleep_until(LESS(microseconds, 0) ? UINT64_MAX : last_time + (Word)INT_VALUE(microseconds),
              wants_input != 0);
  return 0;
}
