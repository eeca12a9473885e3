/*
 * Which shared constants are alive.
 *
 * A constant lives while code that can still run mentions it. A collector meets all such code by its
 * number, and set_of gives each number the constants that it leads to. Set 0 is empty, sets 1 to
 * CONSTANTS are the constants themselves, and the rest are unions of other sets.
 */

#if CONSTANTS
SHARED unsigned char set_is_alive[SETS];
SHARED SetNumber live_sets[SETS];
SHARED size_t live_set_count;
SHARED size_t sets_visited;

static void keep_set(SetNumber set) {
  if (!set_is_alive[set]) {
    set_is_alive[set] = 1;
    live_sets[live_set_count++] = set;
  }
}

#define KEEP_CONSTANTS_OF(number) (set_of[number] != 0 ? keep_set(set_of[number]) : (void)0)

/* Gives a constant that has newly been found alive, or 0 if there is none. */
static size_t next_live_constant(void) {
  while (sets_visited < live_set_count) {
    size_t set = live_sets[sets_visited++];
    if (set <= CONSTANTS) {
      return set;
    }
    for (size_t i = union_starts[set - CONSTANTS - 1]; union_members[i] != 0; i++) {
      keep_set(union_members[i]);
    }
  }
  return 0;
}

/* Ends a collection. */
static void forget_live_sets(void) {
  for (sets_visited = 0; live_set_count > 0;) {
    set_is_alive[live_sets[--live_set_count]] = 0;
  }
}
#else
#define KEEP_CONSTANTS_OF(number) ((void)0)
#define next_live_constant() 0
#define forget_live_sets() ((void)0)
#endif

/* Each constant, from 1 up, is a root of the heap while it is alive. */
SHARED Word constant[CONSTANTS + 1];
