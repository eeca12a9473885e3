/*
 * The image's end of the conversation with flite, which an emulator's one UART has to carry.
 * The other end, and the description of it, is in Channel.java.
 */

enum { BOARD_CHANNEL_ESCAPE = 0xff };

static __attribute__((noinline)) void flite_channel_send(unsigned char kind, uint32_t value) {
  int i;
  flite_uart_put(BOARD_CHANNEL_ESCAPE);
  flite_uart_put(kind);
  for (i = 0; i < 4; i++, value >>= 8) {
    flite_uart_put((unsigned char)value);
  }
}

static void flite_channel_put(unsigned char byte) {
  if (byte == BOARD_CHANNEL_ESCAPE) {
    flite_channel_send('O', byte);
  } else {
    flite_uart_put(byte);
  }
}

static void flite_channel_report(unsigned char byte) {
  flite_channel_send('R', byte);
}

static int flite_channel_poll(void) {
  /* The bytes that are left of an answer, or -1 while its count is awaited. */
  static int flite_promised;
  int byte;
  if (flite_promised == 0) {
    flite_channel_send('I', 0);
    flite_promised = -1;
  }
  while ((byte = flite_input_poll()) >= 0) {
    if (flite_promised > 0) {
      flite_promised--;
      return byte;
    }
    flite_promised = byte;
    if (byte == 0) {
      return BOARD_END_OF_INPUT;
    }
  }
  return BOARD_NOTHING_YET;
}
