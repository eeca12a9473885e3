/* Firmware that starts and stops Service.hs, with devices that exist only here. */

#include <stdio.h>

#include "flite.h"

static char memory[48 * 1024 + 1];
static uint64_t now = 0xfffffff0; /* the low half soon wraps */
static int presses;
static intptr_t count;

static void put(unsigned char byte) {
  putchar(byte);
}

static void write_port(intptr_t port, intptr_t value) {
  count = port == FLITE_PORT_COUNT ? value : -1;
}

static intptr_t read_port(intptr_t port) {
  return port == FLITE_PORT_COUNT ? count : -1;
}

static uint64_t read_clock(void) {
  return now;
}

static int take_interrupt(int number) {
  return number == FLITE_INTERRUPT_PUSH_BUTTON && presses > 0 && presses--;
}

static void sleep_until(uint64_t until) {
  now = until;
}

void call_back(void) {
  printf("inside: %d\n", (int)divide(6, 3));
}

static void start(void) {
  const struct flite_host host = {
      memory + 1, sizeof memory - 1, 0, put, NULL, put, write_port, read_port};
  printf("start: %d\n", flite_start(&host));
}

static void stop(void) {
  int status = flite_status();
  intptr_t quotient = divide(6, 3);
  printf("status %d, 6 / 3 = %d, stop %d\n", status, (int)quotient, flite_stop());
}

int main(void) {
  static const struct flite_devices devices = {read_clock, NULL, take_interrupt, sleep_until};
  intptr_t total = 0;
  stop();
  printf("no host: %d\n", flite_start(NULL));

  start();
  for (int i = 1; i <= 10000; i++) {
    total = remember(i);
  }
  printf("the last ten: %d\n", (int)total);
  printf("blocks intact: %d\n", churn(2000));
  /* What a large block has taken from the heap comes back. */
  give_block(take_block(30 * 1024));
  printf("hoard: %d\n", (int)hoard(600));
  stop();

  start();
  printf("afresh: %d\n", (int)remember(1));
  printf("1 / 0 = %d\n", (int)divide(1, 0));
  stop();

  start();
  quit(9);
  stop();

  start();
  printf("hoard: %d\n", (int)hoard(100000));
  stop();

  start();
  careless();
  stop();

  start();
  (void)nap(1);
  stop();

  flite_connect(&devices);
  start();
  count_presses();
  presses = 3;
  printf("slept until %llx\n", (unsigned long long)nap(0x40000020));
  printf("count: %d\n", (int)count);
  stop();
  return 0;
}
