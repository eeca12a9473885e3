/*
 * The direct machine: its state while the collector runs, or between groups of code.
 *
 * Code checks for room after it has allocated or pushed, at the next call or return, where few
 * values are live. So each mark stands a little before the end of its area: by HEAP_SLACK or
 * STACK_SLACK words, the most that this program uses between two checks.
 */

SHARED struct {
  Word *hp;         /* the next free word of the heap */
  Word *heap_mark;  /* collect when hp has passed this */
  Word *stack;      /* the bottom of the stack, which grows upwards */
  Word *sp;         /* the code word of the top frame */
  Word *stack_mark; /* grow the stack when sp has passed this */
  Word node;        /* the value being returned, the thunk being entered, or the closure applied */
  size_t next;      /* the number of the code that runs next */
  size_t argc;      /* how many of the arguments are in use */
#if TYPED
  size_t wanted; /* the size of the object that room is being made for */
#endif
#if CATCHES
  Word thrown; /* the exception that the next fault carries, or 0 */
#endif
#if HAS_TASKS || HAS_CALLBACKS
  int errand;         /* what the next make_room is to do besides, or 0 */
  SignedWord request; /* why the program is leaving the machine */
#endif
} saved;

enum { TO_LEAVE = 1, TO_SUSPEND, TO_RESUME, TO_RESTORE, TO_AWAIT_THUNK };

/* A waiting task's frames are in pieces. Each ends with the frame that brings it to this size. */
enum { PIECE_WORDS = 24 };
#if HAS_TASKS
#define LARGEST_PIECE (2 + 2 * (PIECE_WORDS + STACK_SLACK))
#else
#define LARGEST_PIECE 0
#endif

#if TYPED
#define WORDS_WANTED saved.wanted
#else
#define WORDS_WANTED ((size_t)0)
#endif

typedef struct {
  Word *start;
  size_t words;
} Space;

/* The space in which hp allocates. */
SHARED Space young;
/* The room that the stack has at present. */
SHARED size_t stack_words;

#define USED_WORDS ((size_t)(saved.hp - young.start))
/* A heap that is all but full counts as full, or the run would crawl. */
#define LEAST_ROOM(live) (HEAP_SLACK + (live) / 32 + WORDS_WANTED)

/* A census must see every live object, so a heap that is being profiled has one generation. */
#if FLITE_GROWS && !COMPACTING && !defined(FLITE_HEAP_PROFILE)
#define GENERATIONS 1
#else
#define GENERATIONS 0
#endif

/* Under a smaller limit the heap is just two spaces, as it is on a board. */
#define HAS_GENERATIONS (GENERATIONS && heap_limit >= 1024 * 1024)

#define STACK_DEPTH ((size_t)(saved.sp + 1 - saved.stack))

/* Where the barrier is, below which the stack holds nothing young. See frames.c. */
SHARED size_t settled;
#define UNSETTLED_DEPTH (STACK_DEPTH - settled)

/* The arguments of a call by number, or a result that will not be kept, which a group knows as arg. */
#if BYTECODE
/* They are the first of the bytecode's slots too. The last of those hold constants. */
static Word arguments[] = {[FIRST_RESIDENT - 1] = 0, RESIDENTS};
#else
SHARED Word arguments[MOST_ARGUMENTS];
#endif

/* A group of code returns one of these when the code that runs next is in another group, or is C. */
enum { STATUS_ELSEWHERE = -1, STATUS_LEFT = -2 };

/* Called when the heap or the stack has passed its mark. */
CENTRAL int make_room(void);
#if TYPED
/* Makes the next make_room collect. */
CENTRAL void want_collection(Word is_major);
#endif
#if CATCHES
/* Takes the frames off down to a handler. If there is none, reports the fault and returns its status. */
CENTRAL int unwind(const char *message, int is_loop);
#endif
#if HAS_TASKS
CENTRAL Word prim_is_stuck(const Word *holder);
#endif
