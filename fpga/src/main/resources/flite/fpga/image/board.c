/*
 * The firmware of a board that runs nothing but one program. It calls the program just as a user's
 * own firmware would, but includes it, so that the C compiler can drop what it never uses.
 *
 * profile.h is written for each image, by ProfileHeader.java. It names only the devices that the
 * program uses, and each driver opens with the macros that it takes from there. These are for all:
 *
 *   BOARD_EMULATED        1 if flite is at the other end of the UART
 *   BOARD_STANDS_IN       1 if the profile's own devices are not there
 *   BOARD_HAS_HANDLER     1 if anything will interrupt the core
 *   BOARD_HAS_ROM         1 if the variables must be copied to the RAM
 *   BOARD_HAS_USER_CODE   1 if the user's C is linked too
 *   BOARD_START           the profile's first writes
 *   BOARD_EXIT_REGISTER   where the exit status goes, if anywhere
 *
 * The user's C is linked by name, so every name here starts with flite_.
 */

#include "flite.h"
#include "profile.h"

#define BOARD_WORD(address) (*(volatile uint32_t *)(address))
#define BOARD_MAY_IDLE __attribute__((unused))

/* From the linker. A size comes as the address of a symbol. */
extern uint32_t flite_data_image[], flite_data_start[], flite_bss_start[], flite_memory[];
extern char flite_memory_bytes[], flite_stack_bytes[];

/* From and for the start-up code. */
__attribute__((noreturn)) void flite_halt(void);
__attribute__((noreturn, externally_visible)) void flite_main(void);
__attribute__((noreturn, externally_visible)) void flite_trap(void);
__attribute__((externally_visible)) void flite_interrupt(void);

/* Whether input or a named interrupt has come since the program last slept. */
static BOARD_MAY_IDLE int flite_has_news;

#include BOARD_CORE_DRIVER
#if BOARD_HAS_HANDLER
#include "controller.h"
#endif
#include "uart.h"
#include "input.h"
#if BOARD_EMULATED
#include "channel.h"
#endif
#include "terminal.h"
#include "ports.h"
#include "clock.h"
#include "interrupts.h"
#include "sleep.h"
#include "memory.h"

#if HAS_MAIN
#define BOARD_HOST flite_board
#else
int main(void);
#endif

#if BOARD_HAS_USER_CODE
__attribute__((externally_visible))
#endif
const struct flite_host flite_board = {
    .memory = flite_memory,
    .memory_bytes = (size_t)flite_memory_bytes,
    .stack_bytes = (size_t)flite_stack_bytes,
    .put = flite_terminal_put,
    .get = flite_terminal_get,
#if BOARD_EMULATED
    .report = flite_channel_report,
#else
    .report = flite_terminal_put,
#endif
    .port_write = flite_port_write,
    .port_read = flite_port_read,
};

#define BOARD_DEVICES flite_own_devices
static BOARD_MAY_IDLE const struct flite_devices flite_own_devices = {
    .clock = flite_clock,
    .has_input = flite_terminal_has_input,
    .take_interrupt = flite_take_interrupt,
    .sleep = flite_sleep,
};

#define BOARD_EXIT(status) flite_exit(status)
static __attribute__((noreturn)) void flite_exit(int status);

#include "program.c"

/*
 * In ROM, the code does not keep the variables and the heap away from the lowest addresses. Those
 * are a null pointer to C, and code words to the direct machine.
 */
#if BOARD_HAS_ROM && BOARD_RAM_BASE < 0x1000000
#ifdef CODE_LIMIT
#define BOARD_LOWEST_ADDRESS CODE_LIMIT
#else
#define BOARD_LOWEST_ADDRESS 1
#endif
__attribute__((used, section(".bss.flite_low"))) static char
    flite_low[(long)BOARD_LOWEST_ADDRESS > BOARD_RAM_BASE ? BOARD_LOWEST_ADDRESS - BOARD_RAM_BASE : 0];
#endif

static void flite_exit(int status) {
#if BOARD_TIMES_PAUSES && BOARD_EMULATED
  flite_channel_send('G', flite_longest_pause);
#elif BOARD_TIMES_PAUSES
  /* The user's main may never have started the program. */
  SET_HOST(&flite_board);
  report_count("longest pause", flite_microseconds(flite_longest_pause), " microseconds");
#endif
  flite_stop_interrupts();
#if BOARD_EMULATED
  flite_channel_send('X', (uint32_t)status);
#elif defined(BOARD_EXIT_REGISTER)
  BOARD_WORD(BOARD_EXIT_REGISTER) = (uint32_t)status;
#else
  (void)status;
#endif
  flite_halt();
}

void flite_main(void) {
  uint32_t *word;
#if BOARD_HAS_ROM
  const uint32_t *image = flite_data_image;
  for (word = flite_data_start; word < flite_bss_start; word++) {
    *word = *image++;
  }
#endif
  for (word = flite_bss_start; word < flite_memory; word++) {
    *word = 0;
  }
  /* To the C compiler, the variables and those words are different things. */
  __asm__ volatile("" ::: "memory");
  flite_core_start();
  BOARD_START
  BOARD_UART_START
#ifdef BOARD_TIMER_DRIVER
  flite_timer_start();
#endif
  flite_start_interrupts();
#if HAS_MAIN
  flite_exit(flite_run(&flite_board, NULL));
#else
  flite_exit(main());
#endif
}

#if BOARD_EMULATED
void flite_trap(void) {
  flite_channel_send('T', 0);
  flite_halt();
}
#endif
