/*
 * What the code of a supercombinator is written in. It finds its arguments below sp, builds the
 * inner applications of its body from hp on, puts the spine where the arguments were, and proceeds.
 */

#define OPEN_REGISTERS \
  Word *sp = r->sp;    \
  Word *hp = r->hp;    \
  (void)sp, (void)hp

/* Comes first in a body that needs more than HEAP_MARGIN words. */
#define RESERVE(words)                   \
  do {                                   \
    int status = reserve_heap(r, words); \
    if (status != STATUS_OK) {           \
      return status;                     \
    }                                    \
    hp = r->hp;                          \
  } while (0)

/* Starts the alternative for constructors that a case does not list. */
#define DROP_FIELDS() (sp -= arity_of(r->top) - 1)

#define PUSH_RECORD(position, target) \
  (r->usp -= RECORD_WORDS, POSITION(r->usp) = AP(position), TARGET(r->usp) = (target))

#define PROCEED(head, pushed, allocated) \
  (r->top = (head), r->sp = sp + (pushed), r->hp = hp + (allocated), STATUS_OK)

#define TRUTH(condition) ((condition) ? TRUE_NODE : FALSE_NODE)

/*
 * A very large body is data, since C compilers are slow on long blocks. An INT or FUN in it stands
 * for itself. Any other entry names a node in one of three places, and may be a last node too.
 */
#define FROM_HEAP(offset) ((Word)(offset) << 4)
#define FROM_STATICS(offset) ((Word)(offset) << 4 | 4)
#define FROM_VARIABLES(index) ((Word)(index) << 4 | 8)

static MAYBE_UNUSED NOINLINE void instantiate(Word *hp, const Word *body, size_t words,
                                              const Word *variables) {
  for (size_t i = 0; i < words; i++) {
    Word entry = body[i];
    Word index = entry >> 4;
    if (IS_AP(entry)) {
      Word node = entry & 8 ? variables[index] : entry & 4 ? STATIC(index) : AP(hp + index);
      entry = node + (entry & LAST);
    }
    hp[i] = entry;
  }
}
