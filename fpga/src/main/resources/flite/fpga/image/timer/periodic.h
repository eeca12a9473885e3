/*
 * A timer with one counter, which cannot be set for an alarm without losing time. So it counts down
 * one period after another, and interrupts at the end of each. The including file says how:
 *
 *   board_period_left()    the count, which is 0 as a period ends
 *   board_period_ended()   whether one has since the last call, which also ends the request
 */

/* A millisecond, unless the handler would then take much of a slow core's time. */
#define BOARD_PERIOD (BOARD_TIMER_HERTZ > 4000000 ? BOARD_TIMER_HERTZ / 1000 : 4000)

static uint64_t board_period_start, board_ticks;

static uint64_t board_timer_ticks(void) {
  uint32_t state = board_lock();
  uint32_t left = board_period_left();
  uint64_t ticks;
  if (board_period_ended()) {
    board_period_start += BOARD_PERIOD;
    left = board_period_left();
  }
  /* A count of 0 may be seen just before the end is told, or just after. */
  ticks = board_period_start + (left == 0 ? 0 : BOARD_PERIOD - left);
  ticks = board_ticks = ticks > board_ticks ? ticks : board_ticks;
  board_unlock(state);
  return ticks;
}

static int board_timer_alarm(uint32_t ticks) {
  return ticks >= board_period_left();
}

static void board_timer_serve(void) {
  board_timer_ticks();
}
