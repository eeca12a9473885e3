/*
 * Who serves each line, and the interrupts that the profile names. For those the handler only
 * counts, so it never touches the heap, and may run in the middle of a collection.
 *
 *   BOARD_NAMED(EACH)   EACH(number, line, kind, start, clear) for each, if the program waits for any
 *
 * An EDGE is a pulse, and a CLEARED one ends with the profile's writes, so each of those is counted.
 * A MASKED one lasts until the program has seen to the device, which it has when it asks again.
 */

#ifdef BOARD_NAMED
enum { BOARD_EDGE, BOARD_CLEARED, BOARD_MASKED };

#define BOARD_PLUS_ONE(number, line, kind, start, clear) +1
static struct {
  uint32_t count;
  int is_held;
} flite_named[BOARD_NAMED(BOARD_PLUS_ONE)];

/* A controller latches a pulse, which must go before the next comes, and a level, until it ends. */
#define BOARD_RECORD(number, its_line, kind, start, clear) \
  if (line == (its_line)) { \
    if ((kind) == BOARD_EDGE) { \
      flite_line_forget(line); \
    } \
    clear \
    if ((kind) == BOARD_CLEARED) { \
      flite_line_forget(line); \
    } \
    flite_named[number].count += flite_named[number].count != UINT32_MAX; \
    flite_named[number].is_held = (kind) == BOARD_MASKED; \
    flite_has_news = 1; \
    return (kind) != BOARD_MASKED; \
  }

#define BOARD_RELEASE(its_number, line, kind, start, clear) \
  if ((kind) == BOARD_MASKED && number == (its_number)) { \
    flite_line_forget(line); \
    flite_line_release(line); \
  }

static int flite_take_interrupt(int number) {
  uint32_t state = flite_lock();
  int has_come = flite_named[number].count != 0;
  if (has_come) {
    flite_named[number].count--;
  } else if (flite_named[number].is_held) {
    flite_named[number].is_held = 0;
    BOARD_NAMED(BOARD_RELEASE)
  }
  flite_unlock(state);
  return has_come;
}
#else
#define BOARD_NAMED(EACH)

static int flite_take_interrupt(int number) {
  (void)number;
  return 0;
}
#endif

#if BOARD_HAS_HANDLER
static int flite_serve(int line) {
#ifdef BOARD_INPUT_LINE
  if (line == BOARD_INPUT_LINE) {
    return flite_serve_input();
  }
#endif
#ifdef BOARD_TIMER_LINE
  if (line == BOARD_TIMER_LINE) {
    flite_timer_serve();
    flite_line_forget(line);
    return 1;
  }
#endif
  BOARD_NAMED(BOARD_RECORD)
  return 0;
}

static void flite_start_interrupts(void) {
  flite_controller_start();
#ifdef BOARD_TIMER_LINE
  flite_line_enable(BOARD_TIMER_LINE);
#endif
#ifdef BOARD_INPUT_LINE
  BOARD_INPUT_START
  flite_line_enable(BOARD_INPUT_LINE);
  /* A byte that is there already may raise no interrupt, and keep out those that would. */
  flite_is_input_held = !flite_fill_ring();
#endif
#define BOARD_ENABLE(number, line, kind, start, clear) start flite_line_enable(line);
  BOARD_NAMED(BOARD_ENABLE)
  flite_unlock(BOARD_INTERRUPTS_ON);
}

static void flite_stop_interrupts(void) {
  flite_lock();
  flite_timer_stop();
  flite_controller_stop();
}
#else
#define flite_start_interrupts() ((void)0)
#define flite_stop_interrupts() flite_timer_stop()
#endif
