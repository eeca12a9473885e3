/*
 * Shared constants, and which of them are alive.
 *
 * A constant lives while code that can still run mentions it. All such code is reached from some
 * live FUN node, so the compiler gives each number the set of constants that it leads to. Set 0 is
 * empty, sets 1 to CONSTANT_COUNT hold one constant each, and the rest are unions of other sets.
 */

#if FIRST_TABLE + TABLE_BYTES > UINTPTR_MAX >> 9 || FIRST_CONSTANT >> (HOST_BITS / 2 - 1) != 0
#error "this program is too large for the template machine on this target; use --machine direct"
#endif

#if CONSTANT_COUNT > 0
static Word constants[CONSTANT_COUNT];

static unsigned char set_is_alive[SET_COUNT];
static SetIndex unvisited_sets[SET_COUNT];
static size_t unvisited_count;

static void forget_live_sets(void) {
  set_is_alive[0] = 1;
  for (size_t set = 1; set < SET_COUNT; set++) {
    set_is_alive[set] = 0;
  }
}

static void keep_set(SetIndex set) {
  if (!set_is_alive[set]) {
    set_is_alive[set] = 1;
    unvisited_sets[unvisited_count++] = set;
  }
}

/* Takes a live node that is not on the heap. */
static void keep_constants_of(Word node) {
  if (IS_FUN(node) && node < TABLE(0)) {
    keep_set(set_of_number[NUMBER(node)]);
  }
}

/* Gives the root of a constant that has newly been found alive, or NULL if there is none. */
static Word *next_live_constant(void) {
  while (unvisited_count > 0) {
    size_t set = unvisited_sets[--unvisited_count];
    if (set <= CONSTANT_COUNT) {
      return &constants[set - 1];
    }
    for (size_t i = union_starts[set - CONSTANT_COUNT - 1]; union_members[i] != 0; i++) {
      keep_set(union_members[i]);
    }
  }
  return NULL;
}

/* Until it is first needed, a constant is just its code, which has the first numbers. */
#define UNTOUCHED(constant) FUN(0, FIRST_CODE + (constant))

static void reset_constants(void) {
  for (size_t i = 0; i < CONSTANT_COUNT; i++) {
    constants[i] = UNTOUCHED(i);
  }
}
#else
#define forget_live_sets() ((void)0)
#define keep_constants_of(node) ((void)0)
#define next_live_constant() NULL
#define reset_constants() ((void)0)
#endif
