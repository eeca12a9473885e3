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

#define FOR_EACH_SLOT(mask, step)                                         \
  for (Word *first = arg;; first += 7) {                                  \
    Word *slot = first;                                                   \
    for (size_t bits = *mask & 127; bits != 0; bits >>= 1, slot++) {      \
      if (bits & 1) step;                                                 \
    }                                                                     \
    if (*mask++ < 128) break;                                             \
  }

#define SKIP_MASK() while (UNLIKELY(*ip++ >= 128))
#define RESUMPTION_AT(mask, updates) RESUMPTION((mask) - bytecode, updates)

static const uint8_t bits_set[] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};

/* Takes the place of the mask, which follows the slot for the result. Returns the new top. */
static MAYBE_UNUSED NOINLINE Word *push_frame(Word *sp, Word *arg, const uint8_t *mask) {
  Word resumption = RESUMPTION_AT(mask, 0);
  FOR_EACH_SLOT(mask, *++sp = *slot)
  *++sp = resumption;
  return sp;
}

/* Takes the count of the operands that are still to be read before the result's slot. */
#define PUSH_FRAME(operands) (sp = push_frame(sp, arg, ip + (operands) + 1))

#define ARITY(entry) ((size_t)lacks[(entry) - FIRST_ENTRY])

/* The fields of the constructor in node, whether that is a list cell or is boxed. */
#define FIELDS ((Word *)(node & ~(Word)3) + (node & TAG_THUNK))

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
