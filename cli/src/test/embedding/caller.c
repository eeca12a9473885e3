/* Calls callee.hs many times, with a crooked block of dirty memory between two guards. */

#include <stdio.h>
#include <string.h>

#include "flite.h"

enum { GUARD = 33, BLOCK = 16001, DIRT = 0xa5 };

static unsigned char area[GUARD + BLOCK + GUARD];
static int request;

static int get(void) {
  return request;
}

static void put(unsigned char byte) {
  putchar(byte == '\n' ? '|' : byte);
}

/* Keeps the words of a fault, but not its figures, which depend on the size of a word. */
static void report(unsigned char byte) {
  static int colons;
  colons = byte == '\n' ? 0 : colons + (byte == ':');
  if (colons == 1 && request != 'f') {
    putchar(byte);
  }
}

static void call(const char *title, const struct flite_host *host) {
  intptr_t result = 99;
  int status, i;
  memset(area, DIRT, sizeof area);
  printf("%s [", title);
  status = flite_run(host, &result);
  printf("] status %d, result %ld\n", status, (long)result);
  for (i = 0; i < GUARD; i++) {
    if (area[i] != DIRT || area[GUARD + BLOCK + i] != DIRT) {
      puts("a guard was overwritten");
    }
  }
}

int main(void) {
  const struct flite_host bare = {.memory = area + GUARD, .memory_bytes = BLOCK};
  struct flite_host host = bare;
  char title[] = "?";
  const char *next;
  host.put = put;
  host.get = get;
  host.report = report;
  for (next = "swsdfshsks"; *next != '\0'; next++) {
    request = title[0] = *next;
    call(title, &host);
  }
  call("no functions", &bare);
  printf("no result: status %d\n", flite_run(&bare, NULL));
  host = bare;
  host.memory_bytes = 20;
  call("little memory", &host);
  host.stack_bytes = 64;
  call("too much stack", &host);
  host.memory = NULL;
  call("no memory", &host);
  call("no host", NULL);
  return 0;
}
