/*
 * The one driver for every UART, which the profile describes by its registers.
 *
 *   BOARD_UART_START             the writes that set it up
 *   BOARD_UART_SEND              the register to send by, if there is a console
 *   BOARD_UART_CAN_SEND          whether that has room
 *   BOARD_UART_STATUS            the register that tells of a byte, if the UART receives
 *   BOARD_UART_HAS_BYTE(status)  whether it does
 *   BOARD_UART_BYTE(status)      the byte: from another register, or else from that same read
 *   BOARD_UART_AFTER_BYTE        the writes that follow
 */

/* Each layer of the console has a poll, which gives a byte or one of these, and never waits. */
enum { BOARD_END_OF_INPUT = -1, BOARD_NOTHING_YET = -2 };

static void flite_uart_put(unsigned char byte) {
#ifdef BOARD_UART_SEND
  while (!(BOARD_UART_CAN_SEND)) {
  }
  BOARD_UART_SEND = byte;
#else
  (void)byte;
#endif
}

/* A serial line has no end, unless nothing can come by it at all. */
static int flite_uart_poll(void) {
#ifdef BOARD_UART_STATUS
  uint32_t status = BOARD_UART_STATUS;
  int byte;
  if (!BOARD_UART_HAS_BYTE(status)) {
    return BOARD_NOTHING_YET;
  }
  byte = (int)(BOARD_UART_BYTE(status) & 0xff);
  BOARD_UART_AFTER_BYTE
  return byte;
#else
  return BOARD_END_OF_INPUT;
#endif
}
