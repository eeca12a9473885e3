/*
 * AMD's AXI timer, with both of its counters. The first runs freely. The second is the alarm, which
 * is always set, so that the first is read at least twice in each turn.
 */

#define BOARD_AXI_CONTROL(counter) BOARD_WORD(BOARD_TIMER + 0x10 * (counter))
#define BOARD_AXI_LOAD(counter) BOARD_WORD(BOARD_TIMER + 0x10 * (counter) + 4)
#define BOARD_AXI_COUNT(counter) BOARD_WORD(BOARD_TIMER + 0x10 * (counter) + 8)

enum {
  BOARD_AXI_COUNTS_DOWN = 0x02,
  BOARD_AXI_RELOADS = 0x10,
  BOARD_AXI_LOADS = 0x20,
  BOARD_AXI_INTERRUPTS = 0x40,
  BOARD_AXI_RUNS = 0x80,
  BOARD_AXI_ENDS_REQUEST = 0x100
};

static void flite_axi_run(int counter, uint32_t from, uint32_t mode) {
  BOARD_AXI_LOAD(counter) = from;
  BOARD_AXI_CONTROL(counter) = BOARD_AXI_LOADS | BOARD_AXI_ENDS_REQUEST;
  BOARD_AXI_CONTROL(counter) = BOARD_AXI_RUNS | mode;
}

static void flite_timer_start(void) {
  flite_axi_run(0, 0, BOARD_AXI_RELOADS);
  flite_timer_serve();
}

static void flite_timer_stop(void) {
  BOARD_AXI_CONTROL(1) = BOARD_AXI_ENDS_REQUEST;
}

static uint64_t flite_timer_ticks(void) {
  static uint64_t flite_ticks;
  uint32_t state = flite_lock();
  uint64_t ticks = flite_ticks += BOARD_AXI_COUNT(0) - (uint32_t)flite_ticks;
  flite_unlock(state);
  return ticks;
}

static int flite_timer_alarm(uint32_t ticks) {
  flite_axi_run(1, ticks, BOARD_AXI_COUNTS_DOWN | BOARD_AXI_INTERRUPTS);
  return 1;
}

static void flite_timer_serve(void) {
  flite_timer_ticks();
  flite_timer_alarm(BOARD_LONGEST_ALARM);
}
