/*
 * Stands in for a program's C file, and tries a board's devices as the runtime would. It prints the
 * name of each trial that passes. The test gives CAUSE, which makes interrupt 0 come once, and
 * CLEAR, which ends one that the handler does not.
 */

#define HAS_MAIN 1
#define USES_INPUT 1
#define USES_CLOCK 1
#define USES_INTERRUPTS 1

#define WRITE(address, value) (*(volatile uint32_t *)(address) = (value))

static const struct flite_devices *const devices = &BOARD_DEVICES;

static void pass_if(int has_passed, const char *name) {
  for (; has_passed && *name != '\0'; name++) {
    BOARD_HOST.put((unsigned char)*name);
  }
}

/* Returns how often it was woken, or -1 if the clock went back. */
static int delay(uint64_t microseconds) {
  uint64_t now = devices->clock();
  uint64_t until = now + microseconds;
  int wakes;
  for (wakes = 0; now < until; wakes++) {
    uint64_t before = now;
    devices->sleep(until);
    now = devices->clock();
    if (now < before) {
      return -1;
    }
  }
  return wakes;
}

static void await_interrupt(void) {
  while (!devices->take_interrupt(0)) {
    devices->sleep(UINT64_MAX);
  }
}

#ifdef CLEAR
/* The device holds its line all the while, yet the program runs on, and sees one interrupt. */
static void try_interrupts(void) {
  int round, is_quiet = 1;
  for (round = 0; round < 3; round++) {
    CAUSE;
    await_interrupt();
    delay(2000);
    CLEAR;
    is_quiet &= !devices->take_interrupt(0);
    delay(2000);
    is_quiet &= !devices->take_interrupt(0);
  }
  pass_if(is_quiet, "interrupts ");
}
#elif defined(CAUSE)
/* Three come while nothing asks for them, as during a collection. */
static void try_interrupts(void) {
  int i;
  for (i = 0; i < 3; i++) {
    CAUSE;
    delay(20000);
  }
  for (i = 0; i < 3; i++) {
    await_interrupt();
  }
  pass_if(!devices->take_interrupt(0), "interrupts ");
}
#else
static void try_interrupts(void) {
  (void)await_interrupt;
  delay(2000);
  pass_if(!devices->take_interrupt(0), "interrupts ");
}
#endif

/* The test sends nothing until it has read "silence". Then more comes than the ring holds. */
static void try_input(void) {
  int byte;
  pass_if(!devices->has_input() && delay(5000) >= 0 && !devices->has_input(), "silence ");
  pass_if(1, "? ");
  while (!devices->has_input()) {
    devices->sleep(UINT64_MAX);
  }
  delay(20000);
  while ((byte = BOARD_HOST.get()) >= 0) {
    BOARD_HOST.put((unsigned char)byte);
  }
}

int flite_run(const struct flite_host *host, intptr_t *result) {
  int wakes;
  (void)host;
  (void)result;
#ifdef NEAR_WRAP
  NEAR_WRAP;
#endif
  wakes = delay(50500);
  pass_if(wakes >= 0, "clock ");
  /* A periodic timer wakes it each millisecond, and it stays awake for what is left of the last. */
  pass_if(wakes < 20000, "sleep ");
  try_interrupts();
  try_input();
  return 7;
}
