/*
 * The heap profile: samples of the live heap, in the file that FLITE_CENSUS names.
 *
 *   flite-census 1
 *   sample 81920     bytes allocated so far
 *   2400 Cons        bytes alive, and whose they are
 *   end
 *
 * Samples thin out as the run goes on, so a run of any length has a few hundred to a few thousand.
 */

#ifdef FLITE_HEAP_PROFILE
SHARED FILE *census_file;
SHARED uint64_t next_census;

static void open_census(void) {
  const char *path = getenv("FLITE_CENSUS");
  if (path != NULL) {
    census_file = fopen(path, "w");
    if (census_file == NULL) {
      fprintf(stderr, "error: FLITE_CENSUS: cannot write '%s': %s\n", path, strerror(errno));
      exit(STATUS_USAGE);
    }
    fputs("flite-census 1\n", census_file);
  }
}

static size_t census_room(void) {
  uint64_t room = next_census > words_allocated ? next_census - words_allocated : 0;
  return census_file == NULL || room > heap_limit ? heap_limit : (size_t)room;
}

static int census_begin(void) {
  /* A machine collects a little early, when the next block of code does not fit. */
  if (census_file == NULL || words_allocated + words_allocated / 512 + 16 < next_census) {
    return 0;
  }
  next_census = words_allocated + words_allocated / 128 + 64;
  fprintf(census_file, "sample %llu\n", (unsigned long long)words_allocated * WORD_BYTES);
  return 1;
}

static void census_count(const char *name, size_t words) {
  if (words != 0) {
    fprintf(census_file, "%llu %s\n", (unsigned long long)words * WORD_BYTES, name);
  }
}

/* Flushes, so that a run which is interrupted still leaves its samples. */
static void census_end(void) {
  fputs("end\n", census_file);
  if (fflush(census_file) != 0) {
    int cause = errno;
    flush_console();
    errno = cause;
    stream_failed("write the heap profile");
  }
}
#endif
