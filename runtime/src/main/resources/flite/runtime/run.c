/*
 * One run of the program: its result and its statistics.
 */

/* After run_program: whether the program's value was an integer, and which. */
SHARED int has_result;
SHARED SignedWord result_value;

static void leave_result(Word integer) {
  has_result = 1;
  result_value = INT_VALUE(integer);
}

/* A board times the collections by its own clock. */
#ifndef BOARD_PAUSE_BEGINS
#define BOARD_PAUSE_BEGINS() ((void)0)
#define BOARD_PAUSE_ENDS() ((void)0)
#endif

#if FLITE_COUNTS
SHARED uint64_t words_allocated;
SHARED uint64_t collections;
SHARED size_t peak_live;
SHARED size_t peak_stack;

static MAYBE_UNUSED void raise_peak(size_t *peak, size_t words) {
  *peak = words > *peak ? words : *peak;
}

SHARED int is_extra_collection;

#define COUNT_ALLOCATION(words) ((void)(words_allocated += (size_t)(words)))
#define COUNT_COLLECTION(words) \
  (BOARD_PAUSE_ENDS(), collections += !is_extra_collection, raise_peak(&peak_live, (size_t)(words)))
#define COUNT_STACK(words) raise_peak(&peak_stack, (size_t)(words))
#else
#define COUNT_ALLOCATION(words) ((void)0)
#define COUNT_COLLECTION(words) ((void)0)
#define COUNT_STACK(words) ((void)0)
#endif

/*
 * The live heap is known only just after a collection, and its peak could lie between two. So on a
 * desktop, statistics ask for extra collections, which they leave out of the count and the time.
 */
#if FINDS_PEAK
#include <time.h>

SHARED size_t room_until_usual;
SHARED clock_t collection_began;
SHARED clock_t extra_time;

#define BEGIN_COLLECTION() (collection_began = is_extra_collection ? clock() : 0)

/* Cuts the room down, so that the live heap cannot pass its peak by much more than a tenth unseen. */
static size_t room_to_find_peak(size_t room, size_t most_live, size_t stack_depth) {
  /* These two bound the cost: of a small heap in a long run, and of going through a deep stack. */
  uint64_t grain = 16 + AT_MOST(AT_MOST(words_allocated / 4096, heap_limit / 256), 2048);
  size_t ceiling = peak_live + (peak_live + stack_depth) / 10 + (size_t)grain;
  if (is_extra_collection) {
    extra_time += clock() - collection_began;
  } else {
    room_until_usual = room;
  }
  room = AT_MOST(AT_MOST(room, room_until_usual), ceiling - AT_MOST(most_live, ceiling));
  room_until_usual -= room;
  is_extra_collection = room_until_usual > 0;
  return room;
}
#else
#define BEGIN_COLLECTION() BOARD_PAUSE_BEGINS()
#endif

#ifdef FLITE_STATS
/* Writes one line of statistics. A platform adds its own measure of time after run_program. */
static void report_count(const char *label, uint64_t count, const char *unit) {
  uint64_t power = 1;
  report_text(label);
  report_text(": ");
  while (count / power >= 10) {
    power *= 10;
  }
  for (; power != 0; power /= 10) {
    report_put((unsigned char)('0' + count / power % 10));
  }
  report_text(unit);
  report_put('\n');
}
#endif

static ALWAYS_INLINE void begin_program(void) {
  has_written = 0;
  has_result = 0;
  result_value = 0;
#if FLITE_COUNTS
  words_allocated = collections = 0;
  peak_live = peak_stack = 0;
#endif
#if TYPED
  has_faulted = is_exiting = 0;
  console_settings[0] = console_settings[1] = console_settings[2] = 0;
#endif
}

static ALWAYS_INLINE int exit_status(int status) {
  return TYPED && is_exiting ? exit_code : status;
}

static ALWAYS_INLINE int finish_program(int status) {
#ifdef FLITE_STATS
  report_count("bytes allocated", words_allocated * WORD_BYTES, "");
  report_count("collections", collections, "");
  report_count("peak live heap", (uint64_t)peak_live * WORD_BYTES, " bytes");
  report_count("peak stack", (uint64_t)peak_stack * WORD_BYTES, " bytes");
#endif
  return exit_status(status);
}

static int run_program(void) {
  begin_program();
  return finish_program(run_machine());
}
