/*
 * The direct machine: words and objects.
 *
 *   ...000   a small integer: F-lite's as it is, and Haskell's with three more bits of scale
 *   ...100   a constructor without fields, or the header of a constructor or closure
 *   ....01   the address of a thunk, or (below CODE_LIMIT) a code word
 *   ....10   the address of a list cell: two words, head and tail, with no header
 *   ....11   the address of any other value: a header, then fields or captured arguments
 *
 * Constructors and blocks of code are numbered in one sequence. A header holds such a number and,
 * for a closure, how many arguments it lacks. A code word holds just the number. It is the first
 * word of a thunk until the value overwrites it, and it is the return address of a stack frame.
 *
 * Every word on the heap and stack is one of these, but for Haskell's raw words. A header says how
 * many of those follow it in the heap, and a table says where they are in a frame.
 */

enum { TAG_THUNK = 1, TAG_CONS = 2, TAG_BOXED = 3 };

#define IS_INT(w) (((w) & 7) == 0)
#define IS_SURELY_INT(w) (!IS_SMALL && IS_INT(w)) /* a short cut, which small code does without */
#define IS_POINTER(w) (((w) & 3) != 0)
#define IS_THUNK(w) (((w) & 3) == TAG_THUNK)
#define IS_CONS(w) (((w) & 3) == TAG_CONS)
#define IS_BOXED(w) (((w) & 3) == TAG_BOXED)
/*
 * A boxed value's tag has the bits of both the others. So one bit is enough for a word that the
 * compiler knows not to be boxed, or knows to be evaluated.
 */
typedef char needs_boxed_to_share_its_bits[TAG_BOXED == (TAG_THUNK | TAG_CONS) ? 1 : -1];
#define UNBOXED_IS_THUNK(w) (((w) & TAG_THUNK) != 0)
#define UNBOXED_IS_CONS(w) (((w) & TAG_CONS) != 0)
#define IS_OBJECT(w) (((w) & TAG_CONS) != 0) /* a list cell, or boxed */
#define VALUE_IS_BOXED(w) (((w) & TAG_THUNK) != 0)

#define THUNK(w) ((Word *)((w) - TAG_THUNK))
#define IS_WAITING(w) (!IS_OBJECT(w) && UNBOXED_IS_THUNK(w) && IS_THUNK(THUNK(w)[0]))
#define CONS(w) ((Word *)((w) - TAG_CONS))
#define BOXED(w) ((Word *)((w) - TAG_BOXED))
#define TAGGED(address, tag) ((Word)(address) + (tag))

enum { SMALL_SHIFT = HOST_BITS - FLITE_WORD_SIZE + 3 };
#define SMALL(n) ((Word)(n) << SMALL_SHIFT)
#define SMALL_VALUE(w) ((SignedWord)(w) >> SMALL_SHIFT)

#define CODE(number) (((Word)(number) << 2) + TAG_THUNK)
#define CODE_NUMBER(w) ((w) >> 2)
#define CODE_LIMIT CODE(NUMBERS)
#define IS_CODE(w) (IS_THUNK(w) && (w) < CODE_LIMIT)
/* How much of a block can hold no objects, since their addresses would read as code words. */
#define WORDS_TOO_LOW(block, words) ((Word)(block) < CODE_LIMIT ? AT_MOST(NUMBERS + 1, words) : 0)

/* The compiler gives numbers in an order that makes each of these one comparison. */
#define HAS_NO_CODE(code) ((code) <= CODE(indirection)) /* a black hole or an indirection */
#define IS_SELECTOR(code) (SELECTOR_CODES > 0 && CODE_NUMBER(code) - FIRST_SELECTOR <= SELECTOR_CODES - 1u)

/* A closure that lacks this many arguments or more is always applied the slow way. */
enum { MANY = 27 };
#define HEADER(number, lacks) (((Word)(number) << 8) + ((Word)(lacks) << 3) + 4)
#define HEADER_NUMBER(w) ((w) >> 8)
#define LACKS(header) (((header) & 255) >> 3)
#define LACKS_EXACTLY(header, count) (((header) & 255) == HEADER(0, count))
#define CON(number) HEADER(number, 0)
#define CLOSURE(number, lacks) HEADER(number, (lacks) < MANY ? (lacks) : MANY)
#define TRUTH(condition) ((condition) ? CON(c1_True) : CON(c0_False))

/* Two counts that no closure lacks mark a header that holds, in place of a number, a size. */
#define CELLS(words) HEADER(words, MANY + 3)
#define RAW(words) HEADER(words, MANY + 4)
#define IS_SIZED(header) (TYPED && ((header) & 255) >= CELLS(0))
#define RAW_WORDS_AFTER(w) (TYPED && UNLIKELY(((w) & 255) == RAW(0)) ? HEADER_NUMBER(w) : 0)
#define LARGEST_SIZE HEADER_NUMBER(UINTPTR_MAX)

/* Two more mark a "resumption", which heads a frame of bytecode and holds where that goes on. */
#define RESUMPTION(offset, updates) HEADER(offset, MANY + 1 + (updates))
#define IS_RESUMPTION(w) (BYTECODE && ((w) & 247) == RESUMPTION(0, 0))
#define HEADS_FRAME(w) (IS_CODE(w) || IS_RESUMPTION(w))

/* These take the word that heads a frame. An updating one holds a thunk. */
#define IS_INTERPRETED(code) (BYTECODE && ((code) & TAG_THUNK) == 0)
#define IS_UPDATING(code) \
  (IS_INTERPRETED(code) ? ((code) & 8) != 0 : (code) >= CODE(FIRST_UPDATING_RETURN))
#define MAY_HAVE_RAW_SLOTS(code) (!IS_INTERPRETED(code) && (code) >= CODE(FIRST_RETURN))

/* Takes any evaluated word. Integers have no header, and must be ruled out by the caller. */
#define HEADER_OF(w) (IS_BOXED(w) ? BOXED(w)[0] : IS_CONS(w) ? CON(c3_Cons) : (w))
#define IS_CONSTRUCTOR(w) (!IS_INT(w) && LACKS_EXACTLY(HEADER_OF(w), 0))
#define TAG_OF(w)                                        \
  (IS_INT(w) || IS_SIZED(HEADER_OF(w)) ? INT(INTEGER_TAG) \
   : IS_CONSTRUCTOR(w) ? INT(HEADER_NUMBER(HEADER_OF(w))) : INT(FUNCTION_TAG))
