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
} saved;

/* The arguments of a call to an unknown function, or the fields of a result that is not built. */
static Word arg[MOST_ARGUMENTS];

/* The shared constants: each a thunk, or its value. One that no code can reach is left to dangle. */
static MAYBE_UNUSED Word constant[CONSTANTS + 1];

/* A group of code returns this when the code that runs next is in another group. */
enum { STATUS_ELSEWHERE = -1 };
