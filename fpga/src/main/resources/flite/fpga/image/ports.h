/*
 * The profile's ports, by their numbers.
 *
 *   BOARD_PORTS(PORT)   PORT(number, address) for each, if there are any
 */

#if !defined(BOARD_PORTS)
#define flite_port_write NULL
#define flite_port_read NULL
#elif BOARD_STANDS_IN
static void flite_port_write(intptr_t port, intptr_t value) {
  flite_channel_send('P', (uint32_t)port);
  flite_channel_send('W', (uint32_t)value);
}
#define flite_port_read NULL
#else
static void flite_port_write(intptr_t port, intptr_t value) {
#define BOARD_WRITE(number, address) \
  if (port == (number)) { \
    BOARD_WORD(address) = (uint32_t)value; \
  }
  BOARD_PORTS(BOARD_WRITE)
}

static intptr_t flite_port_read(intptr_t port) {
#define BOARD_READ(number, address) \
  if (port == (number)) { \
    return (intptr_t)BOARD_WORD(address); \
  }
  BOARD_PORTS(BOARD_READ)
  return 0;
}
#endif
