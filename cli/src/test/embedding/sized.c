/*
 * Runs a program with a block of as many words as its argument says, and exits with its status. The
 * block is dirty, and lies between two guards. The clock moves only when the program sleeps.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "flite.h"

enum { GUARD = 256, DIRT = 0xa5, GUARD_OVERWRITTEN = 99 };

static void put(unsigned char byte) {
  putchar(byte);
}

static void report(unsigned char byte) {
  fputc(byte, stderr);
}

#ifdef HAS_DEVICES
static uint64_t now;

static uint64_t read_clock(void) {
  return now;
}

static void sleep_until(uint64_t until) {
  now = until;
}
#endif

int main(int argc, char **argv) {
  size_t bytes = strtoul(argv[argc - 1], NULL, 10) * sizeof(uintptr_t);
  unsigned char *area = memset(malloc(bytes + 2 * GUARD), DIRT, bytes + 2 * GUARD);
  const struct flite_host host = {area + GUARD, bytes, 0, put, getchar, report, NULL, NULL};
#ifdef HAS_DEVICES
  static const struct flite_devices devices = {read_clock, NULL, NULL, sleep_until};
  flite_connect(&devices);
#endif
  int status = flite_run(&host, NULL);
  for (size_t i = 0; i < GUARD; i++) {
    status = area[i] == DIRT && area[GUARD + bytes + i] == DIRT ? status : GUARD_OVERWRITTEN;
  }
  free(area);
  return status;
}
