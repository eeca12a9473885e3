/*
 * The direct machine: words and objects.
 *
 *   ...000   an integer, scaled
 *   ...100   a constructor without fields, or the header of a constructor or closure
 *   ....01   the address of a thunk, or (below CODE_LIMIT) a code word
 *   ....10   the address of a list cell: two words, head and tail, with no header
 *   ....11   the address of any other value: a header, then fields or captured arguments
 *
 * Constructors and blocks of code are numbered in one sequence. A header holds such a number and,
 * for a closure, how many arguments it lacks. A code word holds just the number. It is the first
 * word of a thunk until the value overwrites it, and it is the return address of a stack frame.
 *
 * Every word on the heap and stack is one of these, so the collector needs no maps.
 */

enum { TAG_THUNK = 1, TAG_CONS = 2, TAG_BOXED = 3 };

#define IS_INT(w) (((w) & 7) == 0)
#define IS_POINTER(w) (((w) & 3) != 0)
#define IS_THUNK(w) (((w) & 3) == TAG_THUNK)
#define IS_CONS(w) (((w) & 3) == TAG_CONS)
#define IS_BOXED(w) (((w) & 3) == TAG_BOXED)
/* One bit is enough for a word that the compiler knows not to be boxed, or not to be a thunk. */
#define HAS_TAG(w, tag) (((w) & (tag)) != 0)

#define THUNK(w) ((Word *)((w) - TAG_THUNK))
#define CONS(w) ((Word *)((w) - TAG_CONS))
#define BOXED(w) ((Word *)((w) - TAG_BOXED))
#define TAGGED(address, tag) ((Word)(address) + (tag))

#define CODE(number) (((Word)(number) << 2) + TAG_THUNK)
#define CODE_NUMBER(w) ((w) >> 2)
#define CODE_LIMIT CODE(NUMBERS)

/* A closure that lacks this many arguments or more is always applied the slow way. */
enum { MANY = 31 };
#define HEADER(number, lacks) (((Word)(number) << 8) + ((Word)(lacks) << 3) + 4)
#define HEADER_NUMBER(w) ((w) >> 8)
#define LACKS_EXACTLY(header, count) (((header) & 255) == HEADER(0, count))
#define CON(number) HEADER(number, 0)
#define TRUTH(condition) ((condition) ? CON(c1_True) : CON(c0_False))

/* Takes any evaluated word. Integers have no header, and must be ruled out by the caller. */
#define HEADER_OF(w) (IS_BOXED(w) ? BOXED(w)[0] : IS_CONS(w) ? CON(c3_Cons) : (w))
#define IS_CONSTRUCTOR(w) (!IS_INT(w) && LACKS_EXACTLY(HEADER_OF(w), 0))
#define TAG_OF(w) \
  (IS_INT(w) ? INT(-1) : IS_CONSTRUCTOR(w) ? INT(HEADER_NUMBER(HEADER_OF(w))) : INT(-2))

/* The machine's own codes, which group.inc defines, in the order of their numbers. */
#define FIRST_CODES(X) \
  X(black_hole) X(indirection) X(unpack) X(partial) X(old_thunk) X(stop) X(apply_frame) \
  X(resume_return) X(resume_evaluate) X(resume_enter) X(resume_apply)
