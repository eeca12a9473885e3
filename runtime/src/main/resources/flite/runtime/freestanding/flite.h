/*
 * How firmware calls a program whose C file is built with -DFLITE_NO_MAIN.
 */

#ifndef FLITE_H
#define FLITE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What flite_run returns: the exit codes of the same program on a desktop. */
enum {
  FLITE_OK = 0,
  FLITE_BAD_HOST = 2, /* there is no memory, or less than the stack alone is to have */
  FLITE_FAULT = 3,
  FLITE_OUT_OF_MEMORY = 4
};

/* What the program may use. Members that are left out of an initialiser have sound defaults. */
struct flite_host {
  /* Room for heap and stack, with any alignment and contents. It is yours again after the call. */
  void *memory;
  size_t memory_bytes;
  /*
   * The stack's share of it. With 0, that is what --stack gave, or else a quarter. With the compacting
   * collector, heap and stack each take what they need, and this is only a limit.
   */
  size_t stack_bytes;

  /* The console. get returns a byte, or -1 at the end of input, as does a null get. */
  void (*put)(unsigned char byte);
  int (*get)(void);
  /* Takes the line that describes a fault. */
  void (*report)(unsigned char byte);

  /* st32 and ld32 on ports other than 0. A null port_read gives 0. */
  void (*port_write)(intptr_t port, intptr_t value);
  intptr_t (*port_read)(intptr_t port);
};

/*
 * Runs the program from its start. Unless result is null, it receives the value of main if that is
 * an integer, and otherwise 0. One call must end before the next begins.
 */
int flite_run(const struct flite_host *host, intptr_t *result);

/*
 * For Haskell that exports functions, which may be called between flite_start and flite_stop. The
 * program keeps its state, and the host's memory, until then. Its main, if it has one, is not run.
 *
 * A fault in an exported function stops the program. That call and all later ones then give 0, and
 * flite_status and flite_stop say why.
 */
int flite_start(const struct flite_host *host);
int flite_status(void);
int flite_stop(void);

/* A FunPtr, of any type. Cast it to and from that type. */
typedef void (*flite_function)(void);

/* Where flite itself builds such firmware: the board's console and ports, and its spare RAM. */
extern const struct flite_host flite_board;

/* For Haskell that has tasks, or waits for a time or an interrupt. Any member may be null. */
struct flite_devices {
  /* Microseconds since any moment. It never goes back. */
  uint64_t (*clock)(void);
  /* Whether the host's get would return at once. Without this, a task that reads holds up the rest. */
  int (*has_input)(void);
  /* Takes one interrupt of this number, if one has been recorded, and returns whether it did. */
  int (*take_interrupt)(int number);
  /*
   * There is nothing to do until the clock reaches this time, which may be UINT64_MAX, or input or an
   * interrupt comes. It may return early, and must at once if one has come since it last returned.
   */
  void (*sleep)(uint64_t until);
};

/* Call it before flite_run or flite_start. The structure must last as long as the program runs. */
void flite_connect(const struct flite_devices *devices);

#ifdef __cplusplus
}
#endif

#endif
