/*
 * The direct machine: native functions.
 *
 * A function that neither allocates nor evaluates, and that recurses only in tail calls, needs
 * nothing of the machine. It is a plain C function, whose loops the C compiler knows how to treat.
 */

#if TYPED
/* No value is of the wrong kind, and no code says that one is. */
#define fault_kind(expected, found) STATUS_FAULT
#else
static COLD int fault_kind(const char *expected, Word found) {
  if (!IS_CONSTRUCTOR(found)) {
    return fault_type(expected, IS_INT(found) ? AN_INTEGER : A_FUNCTION, NULL);
  }
  return fault_type(expected, A_CONSTRUCTOR, constructor_names[HEADER_NUMBER(HEADER_OF(found))]);
}
#endif

/* One that has faulted returns this. It is no word, but a raw number could be the same. */
#define FAULTED CODE(black_hole)
#define GIVE_UP(report) return (void)(report), FAULTED
#define GAVE_UP(result) UNLIKELY(result == FAULTED && (!TYPED || has_faulted))

#if CATCHES
#define RAISE(text) (native_fault = text, has_faulted = 1)
#else
#define RAISE(text) fault(text)
#endif

/* The same names as compiled code uses in a group, where control.h gives them another meaning. */
#define FAIL(text) GIVE_UP(RAISE(text))
#define NOT_AN_INTEGER(value) GIVE_UP(fault_kind(AN_INTEGER, value))
#define NOT_A_CONSTRUCTOR(value) GIVE_UP(fault_kind(A_CONSTRUCTOR, value))
#define UNMATCHED(value, text) \
  GIVE_UP(IS_CONSTRUCTOR(value) ? RAISE(text) : fault_kind(A_CONSTRUCTOR, value))
#define CHECK(result) \
  if (GAVE_UP(result)) return FAULTED
