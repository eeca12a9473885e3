/*
 * RISC-V's mtime, in a core-local interruptor. It has 64 bits, so it needs no handler: its
 * interrupt is enabled only for a wait, which it ends although the core takes no trap then.
 */

#define BOARD_MTIMECMP(half) BOARD_WORD(BOARD_TIMER + 0x4000 + 4 * (half))
#define BOARD_MTIME(half) BOARD_WORD(BOARD_TIMER + 0xbff8 + 4 * (half))

static void flite_timer_start(void) {}

static void flite_timer_stop(void) {}

static uint64_t flite_timer_ticks(void) {
  return BOARD_READ_HALVES(BOARD_MTIME(1), BOARD_MTIME(0));
}

static int flite_timer_alarm(uint32_t ticks) {
  uint64_t time = flite_timer_ticks() + ticks;
  BOARD_MTIMECMP(1) = (uint32_t)(time >> 32);
  BOARD_MTIMECMP(0) = (uint32_t)time;
  BOARD_CSR_SET(BOARD_MIE, BOARD_MIE_TIMER);
  return 1;
}

static void flite_timer_serve(void) {
  BOARD_CSR_CLEAR(BOARD_MIE, BOARD_MIE_TIMER);
}
