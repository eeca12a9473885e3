/*
 * A Cortex-M's SysTick, on the core's clock.
 */

#define BOARD_SYSTICK_CONTROL BOARD_WORD(0xe000e010u)
#define BOARD_SYSTICK_RELOAD BOARD_WORD(0xe000e014u)
#define BOARD_SYSTICK_COUNT BOARD_WORD(0xe000e018u)

#define flite_period_left() BOARD_SYSTICK_COUNT
#define flite_period_ended() (BOARD_SYSTICK_CONTROL & 0x10000) /* which the read clears */
#include "periodic.h"

static void flite_timer_start(void) {
  BOARD_SYSTICK_RELOAD = BOARD_PERIOD - 1;
  BOARD_SYSTICK_COUNT = 0;
  BOARD_SYSTICK_CONTROL = 7; /* runs, interrupts, and counts the core's cycles */
}

static void flite_timer_stop(void) {
  BOARD_SYSTICK_CONTROL = 0;
  BOARD_ICSR = 1u << 25; /* its exception is no longer pending */
}
