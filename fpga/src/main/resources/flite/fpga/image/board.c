/*
 * The firmware of a board that runs nothing but an F-lite program. It calls the program just as a
 * user's own firmware would, but includes it, so that the C compiler can drop what it never uses.
 *
 * profile.h is written from the board's profile:
 *
 *   BOARD_UARTLITE or BOARD_NS16550   the console's address, if there is one
 *   BOARD_UART_REGISTER               the type of its registers, which follow one another
 *   BOARD_UART_DIVISOR                a 16550's divisor, if the baud rate is ours to set
 *   BOARD_READS_CR                    1 if CR, or CR LF, is read as a line feed
 *   BOARD_ECHOES                      1 if what is read is also written
 *   BOARD_WRITES_CR_LF                1 if a line feed is written as CR LF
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
#include "terminal.h"

/* From the linker. A size comes as the address of a symbol. */
extern uint32_t flite_bss_start[], flite_memory[];
extern char flite_memory_bytes[], flite_stack_bytes[];

/* From and for the start-up code. */
__attribute__((noreturn)) void board_halt(void);
__attribute__((noreturn, externally_visible)) void board_main(void);
__attribute__((noreturn, externally_visible)) void board_trap(void);

#if BOARD_SHOWS_PORTS
static void board_write(intptr_t port, intptr_t value) {
  channel_send('P', (uint32_t)port);
  channel_send('W', (uint32_t)value);
}
#define board_read NULL
#elif defined(BOARD_PORTS)
static void board_write(intptr_t port, intptr_t value) {
#define BOARD_WRITE(number, address) \
  if (port == (number)) { \
    *(volatile uint32_t *)(address) = (uint32_t)value; \
  }
  BOARD_PORTS(BOARD_WRITE)
}

static intptr_t board_read(intptr_t port) {
#define BOARD_READ(number, address) \
  if (port == (number)) { \
    return (intptr_t)*(volatile uint32_t *)(address); \
  }
  BOARD_PORTS(BOARD_READ)
  return 0;
}
#else
#define board_write NULL
#define board_read NULL
#endif

static const struct flite_host board_host = {
    .memory = flite_memory,
    .memory_bytes = (size_t)flite_memory_bytes,
    .stack_bytes = (size_t)flite_stack_bytes,
    .put = terminal_put,
    .get = terminal_get,
#if BOARD_EMULATED
    .report = channel_report,
#else
    .report = terminal_put,
#endif
    .port_write = board_write,
    .port_read = board_read,
};

#define BOARD_HOST board_host
#include "program.c"

void board_main(void) {
  uint32_t *word;
  int status;
  for (word = flite_bss_start; word < flite_memory; word++) {
    *word = 0;
  }
  /* To the C compiler, the variables and those words are different things. */
  __asm__ volatile("" ::: "memory");
  uart_start();
  status = flite_run(&board_host, NULL);
#if BOARD_EMULATED
  channel_send('X', (uint32_t)status);
#else
  (void)status;
#endif
  board_halt();
}

#if BOARD_EMULATED
void board_trap(void) {
  channel_send('T', 0);
  board_halt();
}
#endif

/* GCC may call these even in freestanding code. The linker drops them if it has not. */

__attribute__((used, section(".text.memcpy")))
void *memcpy(void *to, const void *from, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = ((const char *)from)[count];
  }
  return to;
}

__attribute__((used, section(".text.memset")))
void *memset(void *to, int byte, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = (char)byte;
  }
  return to;
}
