/*
 * The template machine, after Matthew Naylor's Reduceron Memo 22. Its nodes:
 *
 *         bit 0   bit 1   bit 2     higher bits
 *   AP    0       last    address   address
 *   INT   1       last    0         the integer
 *   FUN   1       last    1         ARITY_BITS of arity, then a number
 *
 * An application is a run of nodes: its arguments from last to first, then its head, which alone
 * has the "last" bit. No node on the stack or in a register has that bit.
 *
 * A FUN's number is, in rising order: the black hole, a constructor, a shared constant, a
 * supercombinator, or a place in a table of literals. The compiler says where each range starts:
 * FIRST_CONSTRUCTOR, FIRST_CONSTANT, FIRST_CODE and FIRST_TABLE.
 */

#define LAST 2

#define IS_AP(node) (((node) & 1) == 0)
#define IS_INT(node) (((node) & 5) == 1)
#define IS_FUN(node) (((node) & 5) == 5)

#define AP(address) ((Word)(address))
#define ADDRESS(node) ((Word *)(node))

#define INT_NODE(scaled) ((scaled) + 1)
#define SCALED(node) ((node) - 1)

#define NUMBER_SHIFT (3 + ARITY_BITS)
#define FUN(arity, number) ((Word)(number) << NUMBER_SHIFT | (arity) << 3 | 5)
#define ARITY(node) ((node) >> 3 & WIDE)
#define NUMBER(node) ((node) >> NUMBER_SHIFT)
#define ONE_NUMBER ((Word)1 << NUMBER_SHIFT)

/* Lifting can make a function this wide or wider; its true arity is then looked up. */
#define WIDE ((1 << ARITY_BITS) - 1)

/* What an application is overwritten with while it is being evaluated. */
#define BLACK_HOLE FUN(0, 0)

#define IS_CONSTRUCTOR(node) (IS_FUN(node) && (node) < FUN(0, FIRST_CONSTANT))
#define STATIC(offset) AP(&statics[offset])
#define TABLE(offset) FUN(0, FIRST_TABLE + (offset))

/* Two small numbers in one odd word. */
#define PACK(high, low) ((Word)(high) << HOST_BITS / 2 | (Word)(low) << 1 | 1)
#define HIGH(packed) ((packed) >> HOST_BITS / 2)
#define LOW(packed) (((packed) & (UINTPTR_MAX >> HOST_BITS / 2)) >> 1)

/*
 * An update record is two words: a position on the spine stack, and the application to overwrite
 * once the nodes above that position are a head normal form.
 *
 * A fence is a record that has, in place of the application, an odd word saying which kind of value
 * the code below the position waits for. It keeps an ill-typed scrutinee from taking that code for
 * an argument.
 */
#define RECORD_WORDS 2
#define POSITION(record) ((record)[0])
#define TARGET(record) ((record)[1])
#define IS_FENCE(record) (!IS_AP(TARGET(record)))

#define WANTS_RESULT PACK(0, 0)
#define WANTS_INTEGER PACK(0, 1)
#define WANTS_ANYTHING PACK(0, 2)
#define WANTS_TAG PACK(0, 3)
/* The alternatives are for so many constructors from the first on, and then for any other. */
#define WANTS_CONSTRUCTOR(first, count) PACK(first, count)

typedef struct {
  Word top;  /* the top of the spine stack */
  Word *sp;  /* just above the rest of the spine stack, which grows upwards */
  Word *usp; /* the newest record of the update stack, which grows down to meet it */
  Word *hp;  /* the next free word of the heap */
} Registers;
