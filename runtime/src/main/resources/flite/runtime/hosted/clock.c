/*
 * The system's time, in microseconds.
 */

#include <time.h>

#if defined(__unix__) || defined(__APPLE__)
static MAYBE_UNUSED uint64_t system_time(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000 + (uint64_t)now.tv_nsec / 1000;
}

/* It may end early. */
static MAYBE_UNUSED void pause_for(uint64_t microseconds) {
  struct timespec span;
  span.tv_sec = (time_t)(microseconds / 1000000);
  span.tv_nsec = (long)(microseconds % 1000000 * 1000);
  nanosleep(&span, NULL);
}
#else
#define system_time() ((uint64_t)clock() * 1000000 / CLOCKS_PER_SEC)
#define pause_for(microseconds) ((void)(microseconds))
#endif
