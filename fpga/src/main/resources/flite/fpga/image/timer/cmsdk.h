/*
 * The APB timer of Arm's Cortex-M System Design Kit.
 */

#define BOARD_CMSDK_CONTROL BOARD_WORD(BOARD_TIMER + 0x0)
#define BOARD_CMSDK_COUNT BOARD_WORD(BOARD_TIMER + 0x4)
#define BOARD_CMSDK_RELOAD BOARD_WORD(BOARD_TIMER + 0x8)
#define BOARD_CMSDK_REQUEST BOARD_WORD(BOARD_TIMER + 0xc)

#define flite_period_left() BOARD_CMSDK_COUNT
#define flite_period_ended() ((BOARD_CMSDK_REQUEST & 1) ? (BOARD_CMSDK_REQUEST = 1, 1) : 0)
#include "periodic.h"

static void flite_timer_start(void) {
  BOARD_CMSDK_RELOAD = BOARD_PERIOD - 1;
  BOARD_CMSDK_COUNT = BOARD_PERIOD - 1;
  BOARD_CMSDK_REQUEST = 1;
  BOARD_CMSDK_CONTROL = 9; /* runs, and interrupts */
}

static void flite_timer_stop(void) {
  BOARD_CMSDK_CONTROL = 0;
}
