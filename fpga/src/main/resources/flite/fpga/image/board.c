/*
 * The firmware of a board that runs nothing but an F-lite program. It calls the program just as a
 * user's own firmware would. profile.h is written from the board's profile:
 *
 *   BOARD_UARTLITE or BOARD_NS16550   the console's address, if there is one
 *   BOARD_PORTS(PORT)                 PORT(number, address) for each port, if there are any
 *   BOARD_EMULATED                    1 if flite is at the other end of the UART
 *   BOARD_SHOWS_PORTS                 1 if the ports are not there, and flite shows what they get
 */

#include "flite.h"
#include "profile.h"
#include "uart.h"
#if BOARD_EMULATED
#include "channel.h"
#endif

/* From the linker. A size comes as the address of a symbol. */
extern uint32_t flite_bss_start[], flite_memory[];
extern char flite_memory_bytes[], flite_stack_bytes[];

/* From and for the start-up code. */
__attribute__((noreturn)) void board_halt(void);
__attribute__((noreturn)) void board_main(void);
__attribute__((noreturn)) void board_trap(void);

#if BOARD_SHOWS_PORTS
static void write_port(intptr_t port, intptr_t value) {
  send('P', (uint32_t)port);
  send('W', (uint32_t)value);
}
#define read_port NULL
#elif defined(BOARD_PORTS)
static void write_port(intptr_t port, intptr_t value) {
#define WRITE(number, address)                        \
  if (port == (number)) {                             \
    *(volatile uint32_t *)(address) = (uint32_t)value; \
  }
  BOARD_PORTS(WRITE)
}

static intptr_t read_port(intptr_t port) {
#define READ(number, address)                        \
  if (port == (number)) {                            \
    return (intptr_t)*(volatile uint32_t *)(address); \
  }
  BOARD_PORTS(READ)
  return 0;
}
#else
#define write_port NULL
#define read_port NULL
#endif

static const struct flite_host host = {
    .memory = flite_memory,
    .memory_bytes = (size_t)flite_memory_bytes,
    .stack_bytes = (size_t)flite_stack_bytes,
#if BOARD_EMULATED
    .put = channel_put,
    .get = channel_get,
    .report = channel_report,
#else
    .put = uart_put,
    .get = uart_get,
    .report = uart_put,
#endif
    .port_write = write_port,
    .port_read = read_port,
};

void board_main(void) {
  uint32_t *word;
  int status;
  for (word = flite_bss_start; word < flite_memory; word++) {
    *word = 0;
  }
  status = flite_run(&host, NULL);
#if BOARD_EMULATED
  send('X', (uint32_t)status);
#else
  (void)status;
#endif
  board_halt();
}

void board_trap(void) {
#if BOARD_EMULATED
  send('T', 0);
#endif
  board_halt();
}

/* GCC may call these even in freestanding code. The linker drops them if it has not. */

__attribute__((section(".text.memcpy"))) void *memcpy(void *to, const void *from, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = ((const char *)from)[count];
  }
  return to;
}

__attribute__((section(".text.memset"))) void *memset(void *to, int byte, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = (char)byte;
  }
  return to;
}
