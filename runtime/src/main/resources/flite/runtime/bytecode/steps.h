/*
 * The bytecode machine: the steps that instructions are made of.
 *
 * A routine keeps its variables in slots, which are the array of arguments. While other code runs,
 * those that are live wait in a frame on the stack, just as compiled code's do. A mask in the
 * bytecode says which they are: a bit for each, seven to a byte, with the top bit set if more follow.
 */

#ifdef LITERALS
static const Word literals[] = {LITERALS};
#endif
#ifdef MESSAGES
static const char *const messages[] = {MESSAGES};
#endif

#define HAS_MORE(byte) ((byte) >= 128)
#define SKIP_MASK() while (UNLIKELY(HAS_MORE(*ip++)))
#define RESUMPTION_AT(mask, updates) RESUMPTION((mask) - bytecode, updates)

#define PUSH_SLOT(index) (*++sp = slots[index])
#define POP_SLOT(index) (slots[index] = *from++)

/* Most masks have only their lowest few bits. */
#define FOR_EACH_SLOT(mask, step)        \
  for (Word *slots = arg;; slots += 7) { \
    size_t bits = *mask++;               \
    if (bits & 1) step(0);               \
    if (bits & 2) step(1);               \
    if ((bits & ~(size_t)3) == 0) break;           \
    if (bits & 4) step(2);               \
    if (bits & 8) step(3);               \
    if ((bits & ~(size_t)15) == 0) break;           \
    if (bits & 16) step(4);              \
    if (bits & 32) step(5);              \
    if (bits & 64) step(6);              \
    if (!HAS_MORE(bits)) break;          \
  }

#define BITS_SET_2(n) n, n + 1, n + 1, n + 2
#define BITS_SET_4(n) BITS_SET_2(n), BITS_SET_2(n + 1), BITS_SET_2(n + 1), BITS_SET_2(n + 2)
#define BITS_SET_6(n) BITS_SET_4(n), BITS_SET_4(n + 1), BITS_SET_4(n + 1), BITS_SET_4(n + 2)
static const uint8_t bits_set[] = {BITS_SET_6(0), BITS_SET_6(1)};

/* Takes the place of the mask, which follows the slot for the result. Returns the new top. */
static MAYBE_UNUSED NOINLINE Word *push_frame(Word *sp, Word *arg, const uint8_t *mask) {
  Word resumption = RESUMPTION_AT(mask, 0);
  FOR_EACH_SLOT(mask, PUSH_SLOT);
  *++sp = resumption;
  return sp;
}

/* Takes the count of the operands that are still to be read before the result's slot. */
#define PUSH_FRAME(operands) (sp = push_frame(sp, arg, ip + (operands) + 1))

#define ARITY(entry) ((size_t)lacks[(entry) - FIRST_ENTRY])

/* Completes the object at hp, whose number is in head, from the operands that follow. */
#define FILL()                           \
  do {                                   \
    Word *word = hp + 1;                 \
    hp += size_of[head];                 \
    do {                                 \
      *word++ = arg[*ip++];              \
    } while (word != hp);                \
  } while (0)

/* Starts an object, whose other words are the operands that follow. */
#define BUILD(target, first, tag) \
  do {                            \
    result = target;              \
    hp[0] = first;                \
    node = TAGGED(hp, tag);       \
    goto fill;                    \
  } while (0)

/* Makes room, if some is needed. The instruction's frame follows. */
#define MAKE_ROOM_IF(condition) \
  if (condition) goto wait_for_room; \
  goto skip_frame
#define MAKE_ROOM_FOR(words) MAKE_ROOM_IF(LACKS_ROOM(words) && (saved.wanted = (words), 1))

#if TYPED
#if IS_SMALL
static MAYBE_UNUSED NOINLINE Word raw_integer(Word w) {
  return INTEGER_OF(w);
}
#else
#define raw_integer INTEGER_OF
#endif

#define GIVE(kind, target, value) \
  do {                            \
    result = target;              \
    kind = value;                 \
    goto give_##kind;             \
  } while (0)
#endif
