/* What both checks start with. Each file of the runtime is included by its name in RuntimeFile. */

#define TYPED 1
#define IS_SMALL 0
#include "COMPILER"
#include "WORD"
#include "TYPED_NUMBERS"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t seeded(void) {
  static uint64_t state = 1;
  uint64_t x = state += 0x9e3779b97f4a7c15;
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return x ^ x >> 31;
}
