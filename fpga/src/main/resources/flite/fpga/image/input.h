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
static unsigned char board_ring[BOARD_INPUT_BYTES];
static uint32_t board_ring_first, board_ring_count;
static int board_is_input_held;

static uint32_t board_ring_index(uint32_t offset) {
  uint32_t index = board_ring_first + offset;
  return index < BOARD_INPUT_BYTES ? index : index - BOARD_INPUT_BYTES;
}

/* Returns whether it has emptied the UART. */
static int board_fill_ring(void) {
  while (board_ring_count < BOARD_INPUT_BYTES) {
    int byte = board_uart_poll();
    if (byte < 0) {
      return 1;
    }
    board_ring[board_ring_index(board_ring_count++)] = (unsigned char)byte;
    board_has_news = 1;
  }
  return 0;
}

/* The request is ended first, so that a byte which comes after the last read makes a new one. */
static int board_serve_input(void) {
  BOARD_INPUT_CLEAR
  board_line_forget(BOARD_INPUT_LINE);
  board_is_input_held = !board_fill_ring();
  return !board_is_input_held;
}

static int board_input_poll(void) {
  uint32_t state = board_lock();
  int byte = BOARD_NOTHING_YET;
  if (board_ring_count != 0) {
    byte = board_ring[board_ring_first];
    board_ring_first = board_ring_index(1);
    board_ring_count--;
  }
  /* Some UARTs interrupt only as a byte arrives, so what has stayed there must be fetched. */
  if (board_is_input_held && board_fill_ring()) {
    board_is_input_held = 0;
    board_line_release(BOARD_INPUT_LINE);
  }
  board_unlock(state);
  return byte;
}

/* For a reader that has nothing else to do. It leaves the news of other interrupts as it is. */
static void board_input_wait(void) {
#if BOARD_SLEEPS
  uint32_t state = board_lock();
  if (board_ring_count == 0) {
    board_core_wait();
  }
  board_unlock(state);
#endif
}
#else
#define board_input_poll board_uart_poll
#define board_input_wait() ((void)0)
#endif
