/*
 * The console's UART, polled. uart_get waits for a byte, since a serial line has no end.
 */

#if defined(BOARD_UARTLITE)
#define UART ((volatile BOARD_UART_REGISTER *)BOARD_UARTLITE)
enum { UART_RECEIVE = 0, UART_TRANSMIT = 1, UART_STATUS = 2 };
#define UART_CAN_PUT (!(UART[UART_STATUS] & 0x08))
#elif defined(BOARD_NS16550)
#define UART ((volatile BOARD_UART_REGISTER *)BOARD_NS16550)
enum { UART_RECEIVE = 0, UART_TRANSMIT = 0, UART_STATUS = 5 };
#define UART_CAN_PUT (UART[UART_STATUS] & 0x20)
#endif

#ifdef BOARD_UART_DIVISOR
enum { UART_INTERRUPTS = 1, UART_QUEUES = 2, UART_LINE = 3, UART_MODEM = 4 };
enum { UART_DIVISOR_LOW = 0, UART_DIVISOR_HIGH = 1 };

static void uart_start(void) {
  UART[UART_LINE] = 0x80; /* the first two registers are now the divisor */
  UART[UART_DIVISOR_LOW] = BOARD_UART_DIVISOR & 0xff;
  UART[UART_DIVISOR_HIGH] = BOARD_UART_DIVISOR >> 8;
  UART[UART_LINE] = 0x03; /* 8 data bits, no parity, 1 stop bit */
  UART[UART_INTERRUPTS] = 0;
  UART[UART_QUEUES] = 0x07; /* on and empty, so that 16 bytes can wait for a busy program */
  UART[UART_MODEM] = 0x03;  /* DTR and RTS, for a terminal that waits for them */
}
#else
#define uart_start() ((void)0)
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
