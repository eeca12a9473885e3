/*
 * RISC-V's count of cycles, of 64 bits. It cannot wake the core, and may stand still while that
 * sleeps.
 */

#define BOARD_TIMER_NEEDS_CORE

static void flite_timer_start(void) {}

static void flite_timer_stop(void) {}

static uint64_t flite_timer_ticks(void) {
  return BOARD_READ_HALVES(BOARD_CSR_READ(BOARD_CYCLEH), BOARD_CSR_READ(BOARD_CYCLE));
}

static int flite_timer_alarm(uint32_t ticks) {
  (void)ticks;
  return 0;
}

static void flite_timer_serve(void) {}
