/*
 * What the core does when every task waits.
 *
 *   BOARD_SLEEPS   1 if it has an instruction to wait, from which an interrupt wakes it
 *
 * It stays awake if it could miss something asleep: a byte at a UART that is polled, or the passing
 * of time. It waits with interrupts off, so that none can come between the test and the wait.
 */

#if USES_INPUT && defined(BOARD_UART_STATUS) && !defined(BOARD_INPUT_LINE)
#define BOARD_MUST_POLL 1
#else
#define BOARD_MUST_POLL 0
#endif

static void flite_sleep(uint64_t until) {
#if BOARD_SLEEPS && !BOARD_MUST_POLL && !defined(BOARD_TIMER_NEEDS_CORE) && \
    (BOARD_HAS_HANDLER || defined(BOARD_TIMER_DRIVER))
  uint32_t state = flite_lock();
  if (!flite_has_news && (flite_wake_by(until) || until == UINT64_MAX)) {
    flite_core_wait();
    flite_timer_serve();
  }
  flite_unlock(state);
  flite_has_news = 0;
#else
  (void)until;
#endif
}
