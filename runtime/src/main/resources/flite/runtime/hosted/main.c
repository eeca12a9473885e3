/*
 * A program under an operating system: memory from malloc, limits from the environment, no ports.
 */

#ifdef __linux__
#include <sys/mman.h>
#endif

#ifndef FLITE_HEAP
#define FLITE_HEAP (4ULL << 30)
#endif
#ifndef FLITE_STACK
#define FLITE_STACK (1ULL << 30)
#endif

static void write_port(SignedWord port, SignedWord value) {
  (void)port;
  (void)value;
}

static SignedWord read_port(SignedWord port) {
  (void)port;
  return 0;
}

static Word *allocate_words(size_t count) {
  return resize_words(NULL, count);
}

#ifdef MADV_HUGEPAGE
/*
 * A large heap is soon used in full, and taking it a small page at a time is slow. The block ends in
 * the middle of a page, so that the advice covers malloc's whole mapping: or realloc would copy it.
 */
static Word *resize_with_huge_pages(Word *block, size_t least) {
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  size_t bytes = (least / page + 1) * page + page / 2;
  block = (Word *)realloc(block, bytes);
  if (block != NULL) {
    size_t offset = (Word)block % page;
    (void)madvise((void *)((Word)block - offset), bytes + offset, MADV_HUGEPAGE);
  }
  return block;
}
#endif

static Word *resize_block(Word *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes >= 6 * 1024 * 1024) {
    return resize_with_huge_pages(block, bytes);
  }
#endif
  return (Word *)realloc(block, bytes);
}

/* A collection may come between a call of C and the program's look at errno. */
static Word *resize_words(Word *block, size_t count) {
  int programs_errno = errno;
  if (count > (size_t)PTRDIFF_MAX / sizeof(Word)) {
    return NULL;
  }
  block = resize_block(block, AT_LEAST(count, 1) * sizeof(Word));
  errno = programs_errno;
  return block;
}

/* Once glibc has freed a large block it keeps later ones for itself, so it sees only small ones. */
static void release_words(Word *block) {
  Word *shrunk = block == NULL ? NULL : resize_words(block, 1);
  free(shrunk != NULL ? shrunk : block);
}

/* Reads a size such as 4096, 64K or 2G. Gives 0 if the text is none, or too large to count. */
static uint64_t parse_size(const char *text) {
  static const char units[] = "KkMmGg";
  const char *unit;
  uint64_t size = 0;
  int shift = 0;
  for (; *text >= '0' && *text <= '9' && size < UINT64_MAX / 16; text++) {
    size = size * 10 + (uint64_t)(*text - '0');
  }
  if (*text != '\0' && (unit = strchr(units, *text)) != NULL) {
    shift = 10 + 10 * (int)((unit - units) / 2);
    text++;
  }
  return *text == '\0' && size <= UINT64_MAX >> shift ? size << shift : 0;
}

/* Gives a limit in words, cut down to what the address space can hold. */
static size_t read_limit(const char *variable, uint64_t bytes, uint64_t most_bytes) {
  const char *text = getenv(variable);
  if (text != NULL && *text != '\0' && (bytes = parse_size(text)) == 0) {
    fprintf(stderr, "error: %s is '%s', which is not a size such as 64K, 500M or 2G\n", variable,
            text);
    exit(STATUS_USAGE);
  }
  return (size_t)((bytes < most_bytes ? bytes : most_bytes) / WORD_BYTES);
}

SHARED int argument_count;
SHARED char **argument_texts;

/*
 * By the file that this names, "flite run" tells a high exit code from a signal, which Java reports
 * in the same way.
 */
#define MARK_VARIABLE "FLITE_EXIT_MARK"

#if HAS_RUNTIME
static void mark_own_status(void) {
  const char *path = getenv(MARK_VARIABLE);
  FILE *mark = path != NULL ? fopen(path, "w") : NULL;
  if (mark != NULL) {
    fclose(mark);
  }
}

static int finish_process(int status) {
#if OPENS_FILES
  status = close_files(status);
#endif
  if (TYPED && status > 128) {
    mark_own_status();
  }
  flush_console();
#ifdef FLITE_STATS
  fprintf(stderr, "time: %.3f s\n", (double)(clock() - extra_time) / CLOCKS_PER_SEC);
#endif
  return status;
}

int main(int argc, char **argv) {
  const uint64_t quarter_of_addresses = (uint64_t)1 << (HOST_BITS == 64 ? 46 : 30);
  heap_limit = read_limit("FLITE_HEAP", FLITE_HEAP, quarter_of_addresses);
  stack_limit = read_limit("FLITE_STACK", FLITE_STACK, quarter_of_addresses / 4);
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
  open_console();
#ifdef FLITE_HEAP_PROFILE
  open_census();
#endif
  argument_count = argc;
  argument_texts = argv;
  return finish_process(run_program());
}
#endif
