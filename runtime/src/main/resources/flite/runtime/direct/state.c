/*
 * The direct machine: its state while the collector runs, or between groups of code.
 *
 * Code checks for room after it has allocated or pushed, at the next call or return, where few
 * values are live. So each mark stands a little before the end of its area: by HEAP_SLACK or
 * STACK_SLACK words, the most that this program uses between two checks.
 */

static struct {
  Word *hp;         /* the next free word of the heap */
  Word *heap_mark;  /* collect when hp has passed this */
  Word *stack;      /* the bottom of the stack, which grows upwards */
  Word *sp;         /* the code word of the top frame */
  Word *stack_mark; /* grow the stack when sp has passed this */
  Word node;        /* the value being returned, the thunk being entered, or the closure applied */
  size_t next;      /* the number of the code that runs next */
  size_t argc;      /* how many of arg hold arguments */
#if TYPED
  size_t wanted; /* the size of the object that room is being made for */
#endif
} saved;

#if TYPED
#define WORDS_WANTED saved.wanted
#else
#define WORDS_WANTED ((size_t)0)
#endif

typedef struct {
  Word *start;
  size_t words;
} Space;

/* The space in which hp allocates, and the one that the next collection moves its survivors to. */
static Space young;
static Space spare;

/* A census must see every live object, so a heap that is being profiled has one generation. */
#if FLITE_GROWS && !defined(FLITE_HEAP_PROFILE)
#define GENERATIONS 1
#else
#define GENERATIONS 0
#endif

#define STACK_DEPTH ((size_t)(saved.sp + 1 - saved.stack))

/* Hands each stretch of the stack that has no raw words to a function. */
static ALWAYS_INLINE void visit_stack(void (*visit)(Word *start, const Word *end)) {
  Word *end = saved.sp + 1;
#if RAW_FRAMES
  for (Word *word = saved.sp; word > saved.stack; word--) {
    if (IS_CODE(*word) && *word >= CODE(FIRST_RETURN)) {
      Word *code = word;
      for (size_t i = raw_slots_of[CODE_NUMBER(*code) - FIRST_RETURN]; raw_slots[i] != 0; i++) {
        word = code - raw_slots[i];
        visit(word + 1, end);
        end = word;
      }
    }
  }
#endif
  visit(saved.stack, end);
}

/* The arguments of a call by number. */
static Word arg[MOST_ARGUMENTS];

/* A group of code returns this when the code that runs next is in another group. */
enum { STATUS_ELSEWHERE = -1 };
