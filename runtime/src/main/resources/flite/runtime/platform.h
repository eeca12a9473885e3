/*
 * The contract between a machine and the world.
 *
 *   machine    defines run_machine, and calls the portable layer and the memory functions
 *   portable   text, faults and statistics, built on single bytes
 *   platform   bytes, ports and memory: hosted, or freestanding with -DFLITE_NO_MAIN
 *
 * Settings are macros, which -D can give:
 *
 *   FLITE_WORD_SIZE           32 or 64; by default that of the target
 *   FLITE_HEAP, FLITE_STACK   limits in bytes
 *   FLITE_SMALL               prefer small code to fast code
 *   FLITE_STATS               report statistics after the run
 *   FLITE_HEAP_PROFILE        sample the live heap (hosted only)
 *   FLITE_SWITCH              dispatch with a switch, never a computed goto
 *   FLITE_GC_STRESS           collect at every chance
 *   FLITE_GMP                 leave large Integers to GMP (hosted only)
 *   FLITE_DESKTOP_BOARD       define flite_board, for a program that has only exports
 *   PRINT_RESULT              show the result of a program compiled with York's -c
 */

#ifdef PRINT_RESULT
#define PRINTS_RESULT 1
#else
#define PRINTS_RESULT 0
#endif

#ifdef FLITE_SMALL
#define IS_SMALL 1
#else
#define IS_SMALL 0
#endif

enum { STATUS_OK = 0, STATUS_USAGE = 2, STATUS_FAULT = 3, STATUS_OUT_OF_MEMORY = 4 };

/* ---- The machine ---- */

/*
 * Evaluates the program and returns the exit status. It sets up all its state and releases all its
 * memory, so it can be called again. It reports a fault by returning what a fault function returns.
 */
CENTRAL int run_machine(void);

/* ---- The portable layer ---- */

/* What the platform calls: resets this layer, runs the machine and reports the statistics. */
static MAYBE_UNUSED int run_program(void);

/* The machine calls this if the program's value is an integer, which it passes scaled. */
static MAYBE_UNUSED void leave_result(Word integer);

/* The primitives with effects. They take and give scaled integers. */
static MAYBE_UNUSED Word prim_emit(Word character);
static MAYBE_UNUSED Word prim_emit_int(Word integer);
static MAYBE_UNUSED Word prim_store(Word port, Word value);
static MAYBE_UNUSED Word prim_load(Word port);
static MAYBE_UNUSED Word prim_has_written(void);
static MAYBE_UNUSED Word prim_complain(Word character);

#define INFINITE_LOOP "infinite loop: a value depends on itself"
#define AN_INTEGER "an integer"
#define A_CONSTRUCTOR "a constructor"
#define A_FUNCTION "a function"

/* Each of these writes one line, and returns the exit status. */
static MAYBE_UNUSED COLD int fault(const char *message);
/* Takes two of the descriptions above. A constructor's name, unless NULL, replaces the second. */
static MAYBE_UNUSED COLD int fault_type(const char *expected, const char *found, const char *name);
static MAYBE_UNUSED COLD int fault_heap(void);
static MAYBE_UNUSED COLD int fault_stack(void);
/* For when the platform refuses memory that is within the limits. */
static MAYBE_UNUSED COLD int fault_memory(void);

/*
 * Statistics. Sizes are in words, and the operands are not evaluated unless FLITE_COUNTS is 1.
 *
 *   COUNT_ALLOCATION(words)   so many more were allocated: before each collection and at the end
 *   COUNT_COLLECTION(words)   a collection has left so many alive
 *   COUNT_STACK(words)        the stack has been this deep
 */
#if defined(FLITE_STATS) || defined(FLITE_HEAP_PROFILE)
#define FLITE_COUNTS 1
#else
#define FLITE_COUNTS 0
#endif

/*
 * To find the peak of the live heap, the machine also calls BEGIN_COLLECTION(), and afterwards has
 * room_to_find_peak say when to collect next. A board does without: its count of instructions could
 * not leave the extra work out.
 */
#if defined(FLITE_STATS) && !defined(FLITE_NO_MAIN)
#define FINDS_PEAK 1
#else
#define FINDS_PEAK 0
#endif

/* ---- The platform ---- */

static void console_put(unsigned char byte);
/* Gives a byte, or -1 at the end of input. All output so far is out before it waits. */
static int console_get(void);
/* Writes to where faults and statistics go, after all output so far. */
static void report_put(unsigned char byte);
/*
 * For Haskell. A fault takes back the output since the last console_keep, as far as that has not
 * left yet: GHC writes nothing of a string that it cannot evaluate.
 */
static MAYBE_UNUSED void console_keep(void);
static MAYBE_UNUSED void console_take_back(void);
/* Standard input, output and error are the streams 0, 1 and 2. */
static MAYBE_UNUSED void flush_standard_files(void);
static MAYBE_UNUSED int is_terminal(int stream);
/* Port 0, the console, never reaches these. Their integers are not scaled. */
static void write_port(SignedWord port, SignedWord value);
static SignedWord read_port(SignedWord port);

/* In words, set before run_program. The heap's counts all its spaces and tables. Either may be as low as 0. */
SHARED size_t heap_limit;
SHARED size_t stack_limit;

#ifdef FLITE_NO_MAIN
#define FLITE_GROWS 0
#if COULD_COMPACT && !COMPACTING
#define HOW_TO_RAISE(option, variable) "; raise it with " option " or more RAM, or use --collector compacting"
#else
#define HOW_TO_RAISE(option, variable) "; raise it with " option " or more RAM"
#endif

/*
 * Blocks of heap_limit and stack_limit words, set before run_program. They hold anything. With the
 * compacting collector there is only the first, which both share up to memory_end.
 */
SHARED Word *heap_block;
SHARED Word *stack_block;
SHARED Word *memory_end;
#else
#define FLITE_GROWS 1
#define HOW_TO_RAISE(option, variable) "; raise it with " option " or " variable

/* As malloc, realloc and free. A resize may move the block; one that fails leaves it as it was. */
static MAYBE_UNUSED Word *allocate_words(size_t count);
static MAYBE_UNUSED Word *resize_words(Word *block, size_t count);
static MAYBE_UNUSED void release_words(Word *block);
#endif

#ifdef FLITE_HEAP_PROFILE
#ifdef FLITE_NO_MAIN
#error "a heap profile needs a file to go to, so it cannot be combined with FLITE_NO_MAIN"
#endif
/*
 * After each collection, and after COUNT_ALLOCATION, the machine calls census_begin. If that gives
 * 1, it calls census_count for each kind of live object (a name may repeat), then census_end. It
 * collects again when it has allocated about census_room() words, if not before.
 */
static MAYBE_UNUSED int census_begin(void);
static MAYBE_UNUSED void census_count(const char *name, size_t words);
static MAYBE_UNUSED void census_end(void);
static MAYBE_UNUSED size_t census_room(void);
#endif
