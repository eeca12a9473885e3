/*
 * The bytecode machine: the shared constants that a waiting frame can still reach.
 *
 * Neighbouring frames mostly reach the same set, so a table says only where in the bytecode that
 * changes. A deep stack mostly repeats a few frames, so the last answer is kept.
 */

#if CONSTANTS
static NOINLINE void keep_constants_of_resumption(Word resumption) {
  static size_t stretch;
  size_t offset = HEADER_NUMBER(resumption);
  if (offset < (size_t)stretch_starts[stretch] || offset >= (size_t)stretch_starts[stretch + 1]) {
    size_t end = sizeof stretch_sets / sizeof stretch_sets[0];
    for (stretch = 0; end - stretch > 1;) {
      size_t middle = (stretch + end) / 2;
      if (offset < (size_t)stretch_starts[middle]) {
        end = middle;
      } else {
        stretch = middle;
      }
    }
  }
  if (stretch_sets[stretch] != 0) {
    keep_set(stretch_sets[stretch]);
  }
}

#define KEEP_CONSTANTS_IF_RESUMPTION(w) (IS_RESUMPTION(w) ? keep_constants_of_resumption(w) : (void)0)
#endif
