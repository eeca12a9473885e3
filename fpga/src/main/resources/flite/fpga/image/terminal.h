/*
 * What an operating system would do between a terminal and a program, as far as the profile asks.
 *
 *   BOARD_READS_CR       1 if CR, or CR LF, is read as a line feed
 *   BOARD_ECHOES         1 if what is read is also written
 *   BOARD_WRITES_CR_LF   1 if a line feed is written as CR LF
 */

#if BOARD_EMULATED
#define flite_serial_put flite_channel_put
#define flite_serial_poll flite_channel_poll
#else
#define flite_serial_put flite_uart_put
#define flite_serial_poll flite_input_poll
#endif

#if BOARD_WRITES_CR_LF
static void flite_terminal_put(unsigned char byte) {
  if (byte == '\n') {
    flite_serial_put('\r');
  }
  flite_serial_put(byte);
}
#else
#define flite_terminal_put flite_serial_put
#endif

#if BOARD_READS_CR
/* A CR ends its line at once. To see whether an LF follows would be to wait for the next key. */
static int flite_key_poll(void) {
  static int flite_previous;
  int byte, is_second_half;
  do {
    byte = flite_serial_poll();
    if (byte == BOARD_NOTHING_YET) {
      return byte;
    }
    is_second_half = byte == '\n' && flite_previous == '\r';
    flite_previous = byte;
  } while (is_second_half);
  return byte == '\r' ? '\n' : byte;
}
#else
#define flite_key_poll flite_serial_poll
#endif

/* Only by taking a key can one tell that there is one, so it is kept here. */
static int flite_next_key = BOARD_NOTHING_YET;

static int flite_terminal_has_input(void) {
  if (flite_next_key == BOARD_NOTHING_YET) {
    flite_next_key = flite_key_poll();
  }
  return flite_next_key != BOARD_NOTHING_YET;
}

static int flite_terminal_get(void) {
  int byte;
  while (!flite_terminal_has_input()) {
    flite_input_wait();
  }
  byte = flite_next_key;
  flite_next_key = BOARD_NOTHING_YET;
#if BOARD_ECHOES
  if (byte >= 0) {
    flite_terminal_put((unsigned char)byte);
  }
#endif
  return byte;
}
