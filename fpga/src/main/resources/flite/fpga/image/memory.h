/*
 * GCC may call these even in freestanding code, and so may the user's C, which may also bring its
 * own. The linker drops those that nothing calls. Volatile bytes keep GCC from making each loop
 * into a call of the function itself.
 */

#define BOARD_LIBRARY(name) __attribute__((used, weak, externally_visible, section(".text." #name)))

BOARD_LIBRARY(memcpy) void *memcpy(void *to, const void *from, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = ((const char *)from)[count];
  }
  return to;
}

BOARD_LIBRARY(memset) void *memset(void *to, int byte, size_t count) {
  while (count-- != 0) {
    ((volatile char *)to)[count] = (char)byte;
  }
  return to;
}

BOARD_LIBRARY(memmove) void *memmove(void *to, const void *from, size_t count) {
  size_t i;
  for (i = 0; i < count; i++) {
    size_t at = (uintptr_t)to < (uintptr_t)from ? i : count - 1 - i;
    ((volatile char *)to)[at] = ((const char *)from)[at];
  }
  return to;
}

BOARD_LIBRARY(memcmp) int memcmp(const void *left, const void *right, size_t count) {
  const unsigned char *a = left, *b = right;
  for (; count != 0; count--, a++, b++) {
    if (*a != *b) {
      return *a - *b;
    }
  }
  return 0;
}
