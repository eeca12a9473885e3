/*
 * The image's end of the conversation with flite, which an emulator's one UART has to carry.
 * The other end, and the description of it, is in Channel.java.
 */

enum { CHANNEL_ESCAPE = 0xff };

static __attribute__((noinline)) void channel_send(unsigned char kind, uint32_t value) {
  int i;
  uart_put(CHANNEL_ESCAPE);
  uart_put(kind);
  for (i = 0; i < 4; i++, value >>= 8) {
    uart_put((unsigned char)value);
  }
}

static void channel_put(unsigned char byte) {
  if (byte == CHANNEL_ESCAPE) {
    channel_send('O', byte);
  } else {
    uart_put(byte);
  }
}

static void channel_report(unsigned char byte) {
  channel_send('R', byte);
}

static int channel_get(void) {
  static int promised;
  if (promised == 0) {
    channel_send('I', 0);
    promised = uart_get();
    if (promised == 0) {
      return -1;
    }
  }
  promised--;
  return uart_get();
}
