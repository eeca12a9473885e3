/*
 * What an operating system would do between a terminal and a program, as far as the profile asks.
 *
 *   BOARD_READS_CR       1 if CR, or CR LF, is read as a line feed
 *   BOARD_ECHOES         1 if what is read is also written
 *   BOARD_WRITES_CR_LF   1 if a line feed is written as CR LF
 */

#if BOARD_EMULATED
#define board_serial_put board_channel_put
#define board_serial_poll board_channel_poll
#else
#define board_serial_put board_uart_put
#define board_serial_poll board_input_poll
#endif

#if BOARD_WRITES_CR_LF
static void board_terminal_put(unsigned char byte) {
  if (byte == '\n') {
    board_serial_put('\r');
  }
  board_serial_put(byte);
}
#else
#define board_terminal_put board_serial_put
#endif

#if BOARD_READS_CR
/* A CR ends its line at once. To see whether an LF follows would be to wait for the next key. */
static int board_key_poll(void) {
  static int board_previous;
  int byte, is_second_half;
  do {
    byte = board_serial_poll();
    if (byte == BOARD_NOTHING_YET) {
      return byte;
    }
    is_second_half = byte == '\n' && board_previous == '\r';
    board_previous = byte;
  } while (is_second_half);
  return byte == '\r' ? '\n' : byte;
}
#else
#define board_key_poll board_serial_poll
#endif

/* Only by taking a key can one tell that there is one, so it is kept here. */
static int board_next_key = BOARD_NOTHING_YET;

static int board_terminal_has_input(void) {
  if (board_next_key == BOARD_NOTHING_YET) {
    board_next_key = board_key_poll();
  }
  return board_next_key != BOARD_NOTHING_YET;
}

static int board_terminal_get(void) {
  int byte;
  while (!board_terminal_has_input()) {
    board_input_wait();
  }
  byte = board_next_key;
  board_next_key = BOARD_NOTHING_YET;
#if BOARD_ECHOES
  if (byte >= 0) {
    board_terminal_put((unsigned char)byte);
  }
#endif
  return byte;
}
