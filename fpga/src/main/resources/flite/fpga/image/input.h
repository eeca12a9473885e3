/*
 * The bytes that arrive by the UART: kept in a ring by its interrupt, or else polled.
 *
 *   BOARD_INPUT_LINE    the UART's line, if it has one and the program reads
 *   BOARD_INPUT_BYTES   the size of the ring
 *   BOARD_INPUT_START   the writes that make the UART interrupt
 *   BOARD_INPUT_CLEAR   the writes that end an interrupt
 *
 * When the ring is full, bytes stay in the UART, whose flow control may hold back the sender. Its
 * line is then held, or it would interrupt without end.
 */

#ifdef BOARD_INPUT_LINE
/* These are touched only while interrupts are off. */
static unsigned char flite_ring[BOARD_INPUT_BYTES];
static uint32_t flite_ring_first, flite_ring_count;
static int flite_is_input_held;

static uint32_t flite_ring_index(uint32_t offset) {
  uint32_t index = flite_ring_first + offset;
  return index < BOARD_INPUT_BYTES ? index : index - BOARD_INPUT_BYTES;
}

/* Returns whether it has emptied the UART. */
static int flite_fill_ring(void) {
  while (flite_ring_count < BOARD_INPUT_BYTES) {
    int byte = flite_uart_poll();
    if (byte < 0) {
      return 1;
    }
    flite_ring[flite_ring_index(flite_ring_count++)] = (unsigned char)byte;
    flite_has_news = 1;
  }
  return 0;
}

/* The request is ended first, so that a byte which comes after the last read makes a new one. */
static int flite_serve_input(void) {
  BOARD_INPUT_CLEAR
  flite_line_forget(BOARD_INPUT_LINE);
  flite_is_input_held = !flite_fill_ring();
  return !flite_is_input_held;
}

static int flite_input_poll(void) {
  uint32_t state = flite_lock();
  int byte = BOARD_NOTHING_YET;
  if (flite_ring_count != 0) {
    byte = flite_ring[flite_ring_first];
    flite_ring_first = flite_ring_index(1);
    flite_ring_count--;
  }
  /* Some UARTs interrupt only as a byte arrives, so what has stayed there must be fetched. */
  if (flite_is_input_held && flite_fill_ring()) {
    flite_is_input_held = 0;
    flite_line_release(BOARD_INPUT_LINE);
  }
  flite_unlock(state);
  return byte;
}

/* For a reader that has nothing else to do. It leaves the news of other interrupts as it is. */
static void flite_input_wait(void) {
#if BOARD_SLEEPS
  uint32_t state = flite_lock();
  if (flite_ring_count == 0) {
    flite_core_wait();
  }
  flite_unlock(state);
#endif
}
#else
#define flite_input_poll flite_uart_poll
#define flite_input_wait() ((void)0)
#endif
