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
} board_named[BOARD_NAMED(BOARD_PLUS_ONE)];

/* A controller latches a pulse, which must go before the next comes, and a level, until it ends. */
#define BOARD_RECORD(number, its_line, kind, start, clear) \
  if (line == (its_line)) { \
    if ((kind) == BOARD_EDGE) { \
      board_line_forget(line); \
    } \
    clear \
    if ((kind) == BOARD_CLEARED) { \
      board_line_forget(line); \
    } \
    board_named[number].count += board_named[number].count != UINT32_MAX; \
    board_named[number].is_held = (kind) == BOARD_MASKED; \
    board_has_news = 1; \
    return (kind) != BOARD_MASKED; \
  }

#define BOARD_RELEASE(its_number, line, kind, start, clear) \
  if ((kind) == BOARD_MASKED && number == (its_number)) { \
    board_line_forget(line); \
    board_line_release(line); \
  }

static int board_take_interrupt(int number) {
  uint32_t state = board_lock();
  int has_come = board_named[number].count != 0;
  if (has_come) {
    board_named[number].count--;
  } else if (board_named[number].is_held) {
    board_named[number].is_held = 0;
    BOARD_NAMED(BOARD_RELEASE)
  }
  board_unlock(state);
  return has_come;
}
#else
#define BOARD_NAMED(EACH)

static int board_take_interrupt(int number) {
  (void)number;
  return 0;
}
#endif

#if BOARD_HAS_HANDLER
static int board_serve(int line) {
#ifdef BOARD_INPUT_LINE
  if (line == BOARD_INPUT_LINE) {
    return board_serve_input();
  }
#endif
#ifdef BOARD_TIMER_LINE
  if (line == BOARD_TIMER_LINE) {
    board_timer_serve();
    board_line_forget(line);
    return 1;
  }
#endif
  BOARD_NAMED(BOARD_RECORD)
  return 0;
}

static void board_start_interrupts(void) {
  board_controller_start();
#ifdef BOARD_TIMER_LINE
  board_line_enable(BOARD_TIMER_LINE);
#endif
#ifdef BOARD_INPUT_LINE
  BOARD_INPUT_START
  board_line_enable(BOARD_INPUT_LINE);
  /* A byte that is there already may raise no interrupt, and keep out those that would. */
  board_is_input_held = !board_fill_ring();
#endif
#define BOARD_ENABLE(number, line, kind, start, clear) start board_line_enable(line);
  BOARD_NAMED(BOARD_ENABLE)
  board_unlock(BOARD_INTERRUPTS_ON);
}

static void board_stop_interrupts(void) {
  board_lock();
  board_timer_stop();
  board_controller_stop();
}
#else
#define board_start_interrupts() ((void)0)
#define board_stop_interrupts() board_timer_stop()
#endif
