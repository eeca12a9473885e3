/*
 * The devices of a program inside firmware: those that the caller has connected, or a board's own.
 */

#ifndef BOARD_DEVICES
static const struct flite_devices no_devices = {NULL, NULL, NULL, NULL};
#define BOARD_DEVICES no_devices
#endif

#ifdef BOARD_HOST
#define current_devices (&BOARD_DEVICES)
#else
static const struct flite_devices *current_devices = &BOARD_DEVICES;

FOR_C void flite_connect(const struct flite_devices *devices) {
  current_devices = devices != NULL ? devices : &BOARD_DEVICES;
}
#endif

#define HAS_CLOCK (current_devices->clock != NULL)
#if BOARD_STANDS_IN
#define HAS_INTERRUPTS 0
#else
#define HAS_INTERRUPTS (current_devices->take_interrupt != NULL)
#endif

static MAYBE_UNUSED uint64_t clock_now(void) {
  return HAS_CLOCK ? current_devices->clock() : 0;
}

static MAYBE_UNUSED int console_has_input(void) {
  return current_devices->has_input == NULL || current_devices->has_input();
}

static MAYBE_UNUSED int interrupt_has_come(int number) {
  return HAS_INTERRUPTS && current_devices->take_interrupt(number);
}

static MAYBE_UNUSED void sleep_until(uint64_t until, int wants_input) {
  (void)wants_input;
  if (current_devices->sleep != NULL) {
    current_devices->sleep(until);
  }
}
