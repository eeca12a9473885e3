#include <stdint.h>

/* The runtime has its own collect, input and fault, and a host has a port_write. */
int32_t input[2] = {7, -8};
int64_t collect(int8_t a, uint8_t b, int16_t c, uint16_t d, int32_t e, uint32_t f, int64_t g) {
  return g + a + b + c + d + e + f;
}
int8_t fault(int32_t n) { return (int8_t)n; }
uint32_t all_ones(void) { return 0xffffffffu; }
char port_write(void) { return (char)200; }
double mix(float a, double b, int is_sum) { return is_sum ? a + b : a - b; }
float halve(float x) { return x / 2; }
int is_odd(uint32_t code) { return code & 1 ? 4 : 0; }
uint32_t next_letter(uint32_t code) { return code + 1; }

int twice(int (*f)(int), int n) { return f(f(n)); }
int add_ten(int n) { return n + 10; }

uint64_t update(uint64_t, double, int8_t);
void stop(void);
uint64_t call_exports(int count) {
  uint64_t total = 1;
  while (count-- > 0) total = update(total, 2.5, -1);
  stop();
  return total;
}
