/*
 * Haskell's malloc and free. Under an operating system they are C's, so either side can free what the
 * other has allocated.
 */

#ifdef FLITE_NO_MAIN
/* See direct/pinned.c. */
static void *allocate_pinned(size_t bytes);
static void *reallocate_pinned(void *memory, size_t bytes);
static void release_pinned(void *memory);
#else
#define allocate_pinned malloc
#define reallocate_pinned realloc
#define release_pinned free
#endif

/* A request for nothing gets a byte, so that a null result always means a failure. */
static MAYBE_UNUSED NOINLINE Word prim_allocate(Word address, Word count) {
  size_t bytes = AT_LEAST(BYTE_COUNT(count), 1);
  if (LESS(count, 0)) {
    return 0;
  }
  return (Word)(address == 0 ? allocate_pinned(bytes) : reallocate_pinned((void *)address, bytes));
}

static MAYBE_UNUSED NOINLINE Word prim_release(Word address) {
  release_pinned((void *)address);
  return 0;
}
