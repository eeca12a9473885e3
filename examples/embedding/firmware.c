/*
 * Firmware that calls an F-lite program twice. It runs on a desktop, where arrays and stdio stand
 * for the devices. See docs/embedding.md.
 */

#include <stdio.h>

#include "flite.h"

enum { SENSOR_PORT = 1, DISPLAY_PORT = 2 };

static const int samples[] = {3, 6, 9, 30, 9, 6, 3, 0, 10, 20, 30, 40, 50, 60, 70, 80};
static size_t samples_read;

static intptr_t read_port(intptr_t port) {
  return port == SENSOR_PORT ? samples[samples_read++ % (sizeof samples / sizeof *samples)] : 0;
}

static void write_port(intptr_t port, intptr_t value) {
  if (port == DISPLAY_PORT) {
    printf("%ld ", (long)value);
  }
}

static void report(unsigned char byte) {
  fputc(byte, stderr);
}

int main(void) {
  static char memory[16 * 1024];
  const struct flite_host host = {
      .memory = memory,
      .memory_bytes = sizeof memory,
      .report = report,
      .port_write = write_port,
      .port_read = read_port,
  };
  int round;
  for (round = 0; round < 2; round++) {
    intptr_t peak;
    int status = flite_run(&host, &peak);
    if (status != FLITE_OK) {
      return status;
    }
    printf("peak %ld\n", (long)peak);
  }
  return 0;
}
