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
  /* The stack's share of it. With 0, that is what --stack gave, or else a quarter. */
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

#ifdef __cplusplus
}
#endif

#endif
