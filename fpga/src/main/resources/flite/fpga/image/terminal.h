/*
 * What an operating system would do between a terminal and a program, as far as the profile asks
 * for it. Where it does not, terminal_put and terminal_get are mere names for the line below.
 */

#if BOARD_EMULATED
#define line_put channel_put
#define line_get channel_get
#else
#define line_put uart_put
#define line_get uart_get
#endif

#if BOARD_WRITES_CR_LF
static void terminal_put(unsigned char byte) {
  if (byte == '\n') {
    line_put('\r');
  }
  line_put(byte);
}
#else
#define terminal_put line_put
#endif

#if BOARD_READS_CR
/* A CR ends its line at once. To see whether an LF follows would be to wait for the next key. */
static int terminal_key(void) {
  static int previous;
  int byte = line_get();
  if (byte == '\n' && previous == '\r') {
    byte = line_get();
  }
  previous = byte;
  return byte == '\r' ? '\n' : byte;
}
#else
#define terminal_key line_get
#endif

#if BOARD_ECHOES
static int terminal_get(void) {
  int byte = terminal_key();
  if (byte >= 0) {
    terminal_put((unsigned char)byte);
  }
  return byte;
}
#else
#define terminal_get terminal_key
#endif
