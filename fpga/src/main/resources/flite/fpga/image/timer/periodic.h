/*
 * A timer with one counter, which cannot be set for an alarm without losing time. So it counts down
 * one period after another, and interrupts at the end of each. The including file says how:
 *
 *   flite_period_left()    the count, which is 0 as a period ends
 *   flite_period_ended()   whether one has since the last call, which also ends the request
 */

/* A millisecond, unless the handler would then take much of a slow core's time. */
#define BOARD_PERIOD (BOARD_TIMER_HERTZ > 4000000 ? BOARD_TIMER_HERTZ / 1000 : 4000)

static uint64_t flite_period_start, flite_ticks;

static uint64_t flite_timer_ticks(void) {
  uint32_t state = flite_lock();
  uint32_t left = flite_period_left();
  uint64_t ticks;
  if (flite_period_ended()) {
    flite_period_start += BOARD_PERIOD;
    left = flite_period_left();
  }
  /* A count of 0 may be seen just before the end is told, or just after. */
  ticks = flite_period_start + (left == 0 ? 0 : BOARD_PERIOD - left);
  ticks = flite_ticks = ticks > flite_ticks ? ticks : flite_ticks;
  flite_unlock(state);
  return ticks;
}

static int flite_timer_alarm(uint32_t ticks) {
  return ticks >= flite_period_left();
}

static void flite_timer_serve(void) {
  flite_timer_ticks();
}
