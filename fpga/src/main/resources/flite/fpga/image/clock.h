/*
 * The clock, over one of several timers, and the time that collections take.
 *
 *   BOARD_TIMER_DRIVER   its file, if the program uses the clock, or has statistics or a profile
 *   BOARD_TIMER          its address
 *   BOARD_TIMER_HERTZ    how fast it counts
 *   BOARD_TIMER_LINE     its line, if it has to interrupt so that no turn of its counter is missed
 *   BOARD_TIMES_PAUSES   1 if the program has statistics, and there is a timer
 */

#ifdef BOARD_TIMER_DRIVER
/* What the driver provides. Only flite_timer_ticks may be called while interrupts are on. */
static void flite_timer_start(void);
/* Leaves nothing that could wake the core. */
static void flite_timer_stop(void);
/* Counts without end. */
static uint64_t flite_timer_ticks(void);
/* Tries to have the core woken in so many ticks, or sooner. Returns whether it will be. */
static BOARD_MAY_IDLE int flite_timer_alarm(uint32_t ticks);
/* Ends the timer's request. It is called after each wait, and by the handler. */
static BOARD_MAY_IDLE void flite_timer_serve(void);

/* Half a turn of a 32-bit counter. */
#define BOARD_LONGEST_ALARM 0x7fffffffu

#include BOARD_TIMER_DRIVER

/* A small core takes long to divide. The fraction is rounded down, so the clock is never fast. */
static uint64_t flite_microseconds(uint64_t ticks) {
  const uint64_t tick = ((uint64_t)1000000 << 32) / BOARD_TIMER_HERTZ;
  return (ticks >> 32) * tick + (uint32_t)ticks * (tick >> 32) +
         ((uint64_t)(uint32_t)ticks * (uint32_t)tick >> 32);
}

static uint64_t flite_clock(void) {
  return flite_microseconds(flite_timer_ticks());
}

/* For a profile. The emulator's clock then takes a nanosecond for each instruction. */
#define BOARD_TICKS() flite_timer_ticks()
#define BOARD_DURATION(ticks) flite_microseconds((ticks) * (BOARD_EMULATED ? 1000 : 1))
#if BOARD_EMULATED
#define BOARD_DURATION_UNIT "instructions"
#else
#define BOARD_DURATION_UNIT "microseconds"
#endif

/* Returns whether the core will be woken by that time, which must not have come yet. */
static BOARD_MAY_IDLE int flite_wake_by(uint64_t until) {
  const uint32_t per_microsecond = (uint32_t)(((uint64_t)BOARD_TIMER_HERTZ << 20) / 1000000);
  uint64_t now = flite_clock();
  uint64_t ticks = BOARD_LONGEST_ALARM;
  if (until <= now) {
    return 0;
  }
  if (until - now <= UINT32_MAX) {
    ticks = ((uint64_t)(uint32_t)(until - now) * per_microsecond >> 20) + 1;
  }
  return flite_timer_alarm(ticks < BOARD_LONGEST_ALARM ? (uint32_t)ticks : BOARD_LONGEST_ALARM);
}
#else
#define flite_clock NULL
#define flite_wake_by(until) ((void)(until), 0)
#define flite_timer_serve() ((void)0)
#define flite_timer_stop() ((void)0)
#endif

#if BOARD_TIMES_PAUSES
/* In ticks. */
static uint32_t flite_pause_start, flite_longest_pause;

#define BOARD_PAUSE_BEGINS() ((void)(flite_pause_start = (uint32_t)flite_timer_ticks()))
#define BOARD_PAUSE_ENDS() flite_end_pause()

static BOARD_MAY_IDLE void flite_end_pause(void) {
  uint32_t pause = (uint32_t)flite_timer_ticks() - flite_pause_start;
  flite_longest_pause = pause > flite_longest_pause ? pause : flite_longest_pause;
}
#endif
