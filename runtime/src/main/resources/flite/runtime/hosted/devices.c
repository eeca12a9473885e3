/*
 * The devices of a desktop: the system's clock, and standard input. No interrupt ever comes.
 */

#define HAS_CLOCK 1
#define clock_now system_time
#define HAS_INTERRUPTS 0
#define interrupt_has_come(number) ((void)(number), 0)

#if HAS_POSIX
static MAYBE_UNUSED int console_has_input(void) {
  return input_next < input_end || await_stream(STDIN_FILENO, POLLIN, 0) > 0;
}

static MAYBE_UNUSED void sleep_until(uint64_t until, int wants_input) {
  uint64_t now = clock_now();
  uint64_t left = until > now ? AT_MOST(until - now, 1000000000) : 0;
  flush_console();
  if (wants_input && left >= 1000) {
    (void)await_stream(STDIN_FILENO, POLLIN, (int)(left / 1000));
  } else {
    pause_for(left);
  }
}
#else
#define console_has_input() 1
#define sleep_until(until, wants_input) ((void)(until), (void)(wants_input), flush_console())
#endif
