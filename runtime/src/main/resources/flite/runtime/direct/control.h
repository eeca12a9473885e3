/*
 * The direct machine: the steps that compiled code ends with.
 *
 * All the code of a group is in one C function. A known call is a goto, with its arguments in C
 * variables. Anything else jumps by number, with nothing live but the registers below and arg.
 */

/*
 * One group goes on to another by way of the loop in run_machine. But GCC makes a jump of a call in
 * tail position, so in units they call one another, with the registers as arguments. As nothing
 * promises that jump, only so many such hops follow one another.
 */
#if defined(FLITE_UNITS) && GROUPS > 1
#define IN_SEVERAL_UNITS 1
#define MOST_HOPS 200
#define GROUP_PARAMETERS Word *hp, Word *sp, Word node, size_t next, int hops
#define FROM_SAVED saved.hp, saved.sp, saved.node, saved.next, MOST_HOPS
#define LOAD_REGISTERS
extern CENTRAL int (*const groups[])(GROUP_PARAMETERS);
#else
#define IN_SEVERAL_UNITS 0
#define GROUP_PARAMETERS void
#define FROM_SAVED
#define LOAD_REGISTERS                                    \
  Word *hp = saved.hp, *sp = saved.sp, node = saved.node; \
  size_t next = saved.next;
#endif

#define GROUP_OF(number) groups[(place_of[number] >> PLACE_BITS) - 1]

#define REGISTERS                                 \
  LOAD_REGISTERS                                  \
  MAYBE_UNUSED Word *heap_mark = saved.heap_mark; \
  Word *stack_mark = saved.stack_mark;            \
  const char *message;                            \
  int status;                                     \
  Word *arg = arguments;                          \
  PIN(arg)

#define SAVE_REGISTERS() (saved.hp = hp, saved.sp = sp, saved.node = node, saved.next = next)

#define LABEL_ADDRESS(name) __extension__ &&name,
#define GOTO_ADDRESS(address) __extension__({ goto *(address); })
#define LABEL_CASE(name) \
  case name:             \
    goto name;

/* One load finds a label if each group has a table of all the numbers, which few groups can afford. */
#define MOST_GROUPS_WITH_OFFSETS 16
#define LABEL_OFFSET(name) [name] = (int32_t)(&&name - &&elsewhere),

/* A label means something only in its own function, so a code's place says whose it is. */
#define JUMP_BY_PLACE(number)                                                         \
  do {                                                                                \
    size_t index = (size_t)place_of[next = (number)] - ((size_t)GROUP << PLACE_BITS); \
    if (index >= (size_t)1 << PLACE_BITS) goto elsewhere;                             \
    GOTO_ADDRESS(labels[index]);                                                      \
  } while (0)

/* Where compile time counts most, there is one copy of each such step, and not one at every use. */
#if !FLITE_COMPUTED_GOTO || IN_SEVERAL_UNITS || BYTECODE
#define JUMP_TO_NUMBER(number) \
  do {                         \
    next = (number);           \
    goto dispatch;             \
  } while (0)
#define JUMP(code) JUMP_TO_NUMBER(CODE_NUMBER(code))
#elif GROUPS == 1
#define JUMP_TO_NUMBER(number) JUMP(CODE(number))
/* A code word is four times its number already, which saves a shift. So is most of a header. */
#define JUMP(code) GOTO_ADDRESS(*(const void *const *)(label_base + (code) * (sizeof(void *) / 4)))
#define JUMP_BY_HEADER(header, count) \
  JUMP((count) < 8 ? ((header) >> 6) + TAG_THUNK : CODE(HEADER_NUMBER(header)))
#else
#define JUMP_TO_NUMBER JUMP_BY_PLACE
#define JUMP(code) JUMP_TO_NUMBER(CODE_NUMBER(code))
#endif

#if BYTECODE
#define RETURN_TO(code)                               \
  do {                                                \
    if (IS_INTERPRETED(code)) goto resume_bytecode;   \
    JUMP(code);                                       \
  } while (0)
#else
#define RETURN_TO JUMP
#endif

#ifndef JUMP_BY_HEADER
#define JUMP_BY_HEADER(header, count) JUMP_TO_NUMBER(HEADER_NUMBER(header))
#endif

/* A soft core has registers to spare, and takes an instruction more for each absolute address. */
#if FLITE_COMPUTED_GOTO && (BYTECODE || !IS_SMALL) && (defined(__MICROBLAZE__) || defined(__riscv))
#define PIN(variable) __asm__("" : "+r"(variable))
#else
#define PIN(variable) (void)(variable)
#endif

#define HEAP_FULL UNLIKELY(hp > heap_mark)
#define STACK_FULL UNLIKELY(sp > stack_mark)

/*
 * RETURN gives node, a value, to the top frame. EVALUATE does that with any node, once it has a
 * value. ENTER starts the thunk in node, for which an updating frame has just been pushed. APPLY
 * calls node with so many of arg, and APPLY_EXACTLY knows that it lacks just those. Each has a slow
 * twin in group.inc that makes room first.
 */
#ifdef FLITE_SMALL
#define RETURN() goto resume_return
#define EVALUATE() goto resume_evaluate
#define APPLY(count)     \
  do {                   \
    saved.argc = count;  \
    goto resume_apply;   \
  } while (0)
#define APPLY_EXACTLY APPLY
#else
#define APPLY_EXACTLY(count) JUMP_BY_HEADER(BOXED(node)[0], count)
#define RETURN() RETURN_TO(sp[0])
#define EVALUATE()                  \
  do {                              \
    if (IS_THUNK(node)) goto force; \
    RETURN();                       \
  } while (0)
#define APPLY(count)                                                                      \
  do {                                                                                    \
    if (LIKELY(count < MANY && IS_BOXED(node) && LACKS_EXACTLY(BOXED(node)[0], count))) { \
      APPLY_EXACTLY(count);                                                               \
    }                                                                                     \
    saved.argc = count;                                                                   \
    goto resume_apply;                                                                    \
  } while (0)
#endif

#if IS_SMALL || IN_SEVERAL_UNITS
#define ENTER() goto check_and_enter
#else
#define ENTER()                           \
  do {                                    \
    if (STACK_FULL) goto room_then_enter; \
    JUMP(THUNK(node)[0]);                 \
  } while (0)
#endif

#define ROOM_THEN_APPLY(count) \
  do {                         \
    saved.argc = count;        \
    goto room_then_apply;      \
  } while (0)

/* For a result that has been built in arg, and not in the heap. */
#define ROOM_THEN_RETURN(words) \
  do {                          \
    saved.argc = words;         \
    next = resume_return;       \
    goto room;                  \
  } while (0)

/* For a call by number, whose arguments are in arg: to another group, or after making room. */
#define PREPARE_CALL(entry, count) (next = entry, saved.argc = count, node = 0)

/* The primitives that return to a frame of their own. */
#define ATTEMPT(thunk)                                      \
  do {                                                      \
    node = thunk;                                           \
    *++sp = CODE(handler);                                  \
    if (HEAP_FULL || STACK_FULL) goto room_then_evaluate;   \
    EVALUATE();                                             \
  } while (0)
#define COLLECT(is_major)       \
  do {                          \
    want_collection(is_major);  \
    node = 0;                   \
    goto room_then_return;      \
  } while (0)

#define RUN_ERRAND(what)   \
  do {                     \
    saved.errand = (what); \
    goto room_then_return; \
  } while (0)
#define SUSPEND() RUN_ERRAND((node = 0, TO_SUSPEND))
#define RESUME(holder) RUN_ERRAND((node = TAGGED((holder) - 1, TAG_BOXED), TO_RESUME))
#define LEAVE(why) RUN_ERRAND((saved.request = INT_VALUE(why), node = 0, TO_LEAVE))

#undef FAIL
#undef NOT_AN_INTEGER
#undef NOT_A_CONSTRUCTOR
#undef UNMATCHED
#undef CHECK
#define FAIL(text)  \
  do {              \
    message = text; \
    goto failed;    \
  } while (0)
#define WRONG_KIND(value, label) \
  do {                           \
    node = value;                \
    goto label;                  \
  } while (0)
#define NOT_AN_INTEGER(value) WRONG_KIND(value, not_an_integer)
#define NOT_A_CONSTRUCTOR(value) WRONG_KIND(value, not_a_constructor)
#define CHECK(result) \
  if (GAVE_UP(result)) goto faulted
#define UNMATCHED(value, text)    \
  do {                            \
    message = text;               \
    WRONG_KIND(value, unmatched); \
  } while (0)

/* How many cells of a list a thunk may build before they are needed. */
#ifndef LOOKAHEAD
#define LOOKAHEAD (IS_SMALL ? 0 : 16)
#endif

/* The first thing that an updating frame's code does. */
#define UPDATE() (THUNK(sp[-1])[0] = node)

/*
 * Returns the value at the end of a chain of indirections, having given it to each link. A chain
 * that ends in a black hole or an exception gives a thunk: where there are handlers, that one.
 */
static Word end_of_indirections(Word first) {
  Word last = first;
  while (THUNK(last)[0] == CODE(indirection)) {
    last = THUNK(last)[1];
  }
  if (CATCHES && IS_THUNK(THUNK(last)[0])) {
    return last;
  }
  for (; first != last; first = THUNK(first)[1]) {
    WILL_UPDATE(first);
    THUNK(first)[0] = THUNK(last)[0];
  }
  return THUNK(last)[0];
}
