/*
 * A desktop in the place of a board, for firmware in C that calls Haskell: what "flite run" gives it
 * as flite_board.
 */

#include <stdio.h>

#ifdef FLITE_HEAP
#define DESKTOP_HEAP (FLITE_HEAP)
#else
#define DESKTOP_HEAP (48 << 20)
#endif
#ifdef FLITE_STACK
#define DESKTOP_STACK (FLITE_STACK)
#else
#define DESKTOP_STACK (16 << 20)
#endif

static Word desktop_memory[AT_MOST(DESKTOP_HEAP + DESKTOP_STACK, 1 << 30) / WORD_BYTES];

static void desktop_put(unsigned char byte) {
  putchar(byte);
}

static int desktop_get(void) {
  fflush(stdout);
  return getchar();
}

static void desktop_report(unsigned char byte) {
  fflush(stdout);
  fputc(byte, stderr);
}

const struct flite_host flite_board = {
    desktop_memory, sizeof desktop_memory, 0, desktop_put, desktop_get, desktop_report, NULL, NULL};

static MAYBE_UNUSED uint64_t desktop_clock(void) {
  return system_time();
}

static MAYBE_UNUSED void desktop_sleep(uint64_t until) {
  uint64_t now = system_time();
  fflush(stdout);
  pause_for(until > now ? AT_MOST(until - now, 1000000) : 0);
}

static MAYBE_UNUSED const struct flite_devices desktop_devices = {
    desktop_clock, NULL, NULL, desktop_sleep};
#define BOARD_DEVICES desktop_devices
