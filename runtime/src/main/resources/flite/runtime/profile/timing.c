/*
 * The profile on a board: its timer is read whenever the row changes, so no interrupt is needed.
 *
 * That costs more than many a block of code does. So the cost is measured first, and taken off
 * again. It may be less than a tick, and times are kept in fractions of one.
 */

#ifndef BOARD_TICKS
#error "a profile of firmware needs one of flite's boards, with a timer"
#endif

enum { PROFILE_FRACTIONS = 256 };

static uint64_t profile_last_tick;
static uint32_t profile_cost_to_stay, profile_cost_to_move;

#define PROFILE_AT(row) profile_at(row)

static NOINLINE void profile_at(int row) {
  if (row == profile_row) {
    profile_time[row] -= profile_cost_to_stay;
  } else {
    uint64_t now = BOARD_TICKS();
    profile_time[profile_row] +=
        (int64_t)((now - profile_last_tick) * PROFILE_FRACTIONS) - profile_cost_to_move;
    profile_last_tick = now;
    profile_row = row;
  }
}

static void profile_put(unsigned char byte) {
  report_put(byte);
}

/* Gives the cost of each step to a row and back, in fractions of a tick. */
static NOINLINE uint32_t profile_cost(int row) {
  enum { ROUNDS = 4 };
  uint64_t start = BOARD_TICKS();
  for (int steps = 0; steps < ROUNDS * PROFILE_FRACTIONS; steps += 8) {
    /* Unrolled, so that the loop's own cost is slight. */
    PROFILE_AT(row), PROFILE_AT(ROW_WAITING), PROFILE_AT(row), PROFILE_AT(ROW_WAITING);
    PROFILE_AT(row), PROFILE_AT(ROW_WAITING), PROFILE_AT(row), PROFILE_AT(ROW_WAITING);
  }
  profile_time[row] = 0;
  return (uint32_t)(BOARD_TICKS() - start) / ROUNDS;
}

static void profile_begin(void) {
  profile_cost_to_stay = profile_cost(ROW_WAITING);
  profile_cost_to_move = profile_cost(ROW_COLLECTOR);
}

static int profile_end(int status) {
  PROFILE_AT(ROW_WAITING);
  profile_report(BOARD_DURATION((uint64_t)profile_total() / PROFILE_FRACTIONS),
                 " " BOARD_DURATION_UNIT "\n");
  return status;
}

/* The second is called on its own when a program ends beneath some C function. */
#define run_program() (profile_begin(), profile_end(run_program()))
#define finish_program(status) profile_end(finish_program(status))
