/*
 * A program inside firmware: its memory, console and ports are those that the caller hands over.
 */

/* A board's image has one host, which is a constant. The C compiler then calls it directly. */
#ifdef BOARD_HOST
#define current_host (&BOARD_HOST)
#define SET_HOST(host) ((void)0)
#else
static const struct flite_host *current_host;
#define SET_HOST(host) (current_host = (host))
#endif

static void console_put(unsigned char byte) {
  if (current_host->put != NULL) {
    current_host->put(byte);
  }
}

static int console_get(void) {
  return current_host->get != NULL ? current_host->get() : -1;
}

static void report_put(unsigned char byte) {
  if (current_host->report != NULL) {
    current_host->report(byte);
  }
}

static void console_keep(void) {}

static void console_take_back(void) {}

static void flush_standard_files(void) {}

static int is_terminal(int stream) {
  (void)stream;
  return 0;
}

static MAYBE_UNUSED void write_port(SignedWord port, SignedWord value) {
  if (current_host->port_write != NULL) {
    current_host->port_write(port, value);
  }
}

static SignedWord read_port(SignedWord port) {
  return current_host->port_read != NULL ? current_host->port_read(port) : 0;
}

/* Shares the whole words of the block between stack and heap. Returns 0 if it cannot. */
static int divide_memory(const struct flite_host *host) {
  size_t padding = (0 - (uintptr_t)host->memory) % sizeof(Word);
  size_t words;
  if (host->memory == NULL || host->memory_bytes < padding) {
    return 0;
  }
  words = (host->memory_bytes - padding) / sizeof(Word);
#ifdef FLITE_STACK
  stack_limit = (size_t)(FLITE_STACK) / WORD_BYTES;
#else
  stack_limit = COMPACTING ? words : words / 4;
#endif
  if (host->stack_bytes != 0) {
    stack_limit = host->stack_bytes / sizeof(Word);
  }
  if (stack_limit > words) {
    return 0;
  }
  heap_limit = COMPACTING ? words : words - stack_limit;
#ifdef FLITE_HEAP
  if (heap_limit > (FLITE_HEAP) / WORD_BYTES) {
    heap_limit = (size_t)((FLITE_HEAP) / WORD_BYTES);
  }
#endif
  heap_block = (Word *)(void *)((char *)host->memory + padding);
#if COMPACTING
  memory_end = heap_block + words;
#else
  stack_block = heap_block + heap_limit;
#endif
  return 1;
}

#if HAS_MAIN
int flite_run(const struct flite_host *host, intptr_t *result) {
  int status = FLITE_BAD_HOST;
  SET_HOST(host);
  if (host != NULL && divide_memory(host)) {
    status = run_program();
  }
  if (result != NULL) {
    *result = status == FLITE_OK ? result_value : 0;
  }
  return status;
}
#endif
