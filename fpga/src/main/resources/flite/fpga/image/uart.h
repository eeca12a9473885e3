/*
 * The console's UART, polled. uart_get waits for a byte, since a serial line has no end.
 */

#if defined(BOARD_UARTLITE)
#define UART ((volatile uint32_t *)BOARD_UARTLITE)
enum { UART_RECEIVE = 0, UART_TRANSMIT = 1, UART_STATUS = 2 };
#define UART_CAN_PUT (!(UART[UART_STATUS] & 0x08))
#elif defined(BOARD_NS16550)
#define UART ((volatile uint8_t *)BOARD_NS16550)
enum { UART_RECEIVE = 0, UART_TRANSMIT = 0, UART_STATUS = 5 };
#define UART_CAN_PUT (UART[UART_STATUS] & 0x20)
#endif

#ifdef UART
static void uart_put(unsigned char byte) {
  while (!UART_CAN_PUT) {
  }
  UART[UART_TRANSMIT] = byte;
}

static int uart_get(void) {
  while (!(UART[UART_STATUS] & 0x01)) {
  }
  return UART[UART_RECEIVE] & 0xff;
}
#else
#define uart_put NULL
#define uart_get NULL
#endif
