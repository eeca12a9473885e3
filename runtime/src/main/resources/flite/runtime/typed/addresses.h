/*
 * Memory outside the heap, which Haskell reaches through a Ptr.
 *
 * An address is never scaled, so that it stays whole where Int is narrower than the host's words.
 * A width is in bytes. Every access is volatile, since a device may be at the other end.
 */

typedef uint16_t MAY_ALIAS Memory2;
typedef uint32_t MAY_ALIAS Memory4;
typedef Word MAY_ALIAS MemoryWord;
typedef float MAY_ALIAS MemoryFloat;
typedef double MAY_ALIAS MemoryDouble;

/* Any other width is that of a word, which is taken as it is. */
static ALWAYS_INLINE Word peek_integer(Word address, Word width) {
  return width == INT(1)   ? INT(*(volatile unsigned char *)address)
         : width == INT(2) ? INT(*(volatile Memory2 *)address)
         : width == INT(4) ? INT(*(volatile Memory4 *)address)
                           : *(volatile MemoryWord *)address;
}

static ALWAYS_INLINE Word poke_integer(Word address, Word width, Word value) {
  if (width == INT(1)) {
    *(volatile unsigned char *)address = (unsigned char)INT_VALUE(value);
  } else if (width == INT(2)) {
    *(volatile Memory2 *)address = (uint16_t)INT_VALUE(value);
  } else if (width == INT(4)) {
    *(volatile Memory4 *)address = (uint32_t)INT_VALUE(value);
  } else {
    *(volatile MemoryWord *)address = value;
  }
  return 0;
}

static ALWAYS_INLINE double peek_real(Word address, Word width) {
  return width == INT(4) ? (double)*(volatile MemoryFloat *)address
                         : *(volatile MemoryDouble *)address;
}

static ALWAYS_INLINE Word poke_real(Word address, Word width, double value) {
  if (width == INT(4)) {
    *(volatile MemoryFloat *)address = (float)value;
  } else {
    *(volatile MemoryDouble *)address = value;
  }
  return 0;
}

static ALWAYS_INLINE Word is_big_endian(void) {
  const uint16_t one = 1;
  return INT(*(const unsigned char *)&one == 0);
}

#define BYTE_COUNT(count) (LESS(count, 0) ? 0 : (size_t)INT_VALUE(count))

#ifdef FLITE_NO_MAIN
SHARED int last_error;
#define ERRNO last_error

static MAYBE_UNUSED void move_bytes(void *to, const void *from, size_t count) {
  int goes_up = (Word)to < (Word)from;
  for (size_t i = 0; i < count; i++) {
    size_t at = goes_up ? i : count - 1 - i;
    ((volatile char *)to)[at] = ((const volatile char *)from)[at];
  }
}

static MAYBE_UNUSED void set_bytes(void *to, int byte, size_t count) {
  while (count > 0) {
    ((volatile char *)to)[--count] = (char)byte;
  }
}
#else
#define ERRNO errno
#define move_bytes(to, from, count) ((count) == 0 ? NULL : memmove(to, from, count))
#define set_bytes(to, byte, count) ((count) == 0 ? NULL : memset(to, byte, count))
#endif

static ALWAYS_INLINE Word prim_move_bytes(Word to, Word from, Word count) {
  (void)move_bytes((void *)to, (const void *)from, BYTE_COUNT(count));
  return 0;
}

static ALWAYS_INLINE Word prim_set_bytes(Word to, Word byte, Word count) {
  (void)set_bytes((void *)to, (int)INT_VALUE(byte), BYTE_COUNT(count));
  return 0;
}

static MAYBE_UNUSED Word prim_finalise(Word function, Word count, Word first, Word second) {
  if (count == INT(1)) {
    ((void (*)(void *))function)((void *)first);
  } else {
    ((void (*)(void *, void *))function)((void *)first, (void *)second);
  }
  return 0;
}

static ALWAYS_INLINE Word prim_write_errno(Word number) {
  ERRNO = (int)INT_VALUE(number);
  return 0;
}
