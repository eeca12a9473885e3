/*
 * What we ask of the C compiler. Plain C99 is enough; the rest only makes the program faster.
 */

#if (!defined(FLITE_NO_MAIN) || defined(FLITE_DESKTOP_BOARD)) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200809L
#endif
#if !defined(FLITE_NO_MAIN) && !defined(_DEFAULT_SOURCE)
#define _DEFAULT_SOURCE /* for madvise */
#endif

#if defined(__GNUC__) && !defined(__TINYC__)
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define IS_CONSTANT(value) __builtin_constant_p(value)
#define CONSTANT_LOG2(power) __builtin_ctzll(power)
#define PREFETCH(word) __builtin_prefetch((const void *)(word))
#define COLD __attribute__((cold))
#define NOINLINE __attribute__((noinline))
#define MAYBE_UNUSED __attribute__((unused))
#define MAY_ALIAS __attribute__((may_alias))
#define ALWAYS_INLINE inline __attribute__((always_inline, unused))
#else
#define LIKELY(condition) (condition)
#define UNLIKELY(condition) (condition)
#define IS_CONSTANT(value) 0
#define CONSTANT_LOG2(power) 0 /* never reached, as nothing IS_CONSTANT */
#define PREFETCH(word) ((void)0)
#define COLD
#define NOINLINE
#define MAYBE_UNUSED
#define MAY_ALIAS
#define ALWAYS_INLINE inline
#endif

#if defined(__GNUC__) && !defined(__TINYC__) && !defined(FLITE_SWITCH)
#define FLITE_COMPUTED_GOTO 1
#else
#define FLITE_COMPUTED_GOTO 0
#endif

/* For what others' C calls, though this file be compiled as if it were the whole program. */
#if defined(__GNUC__) && !defined(__clang__) && !defined(__TINYC__)
#define FOR_C __attribute__((externally_visible))
#else
#define FOR_C
#endif

#if (__GNUC__ >= 5 || defined(__clang__)) && !defined(__TINYC__)
#define CHECKS_OVERFLOW 1 /* it has __builtin_add_overflow and the like */
#else
#define CHECKS_OVERFLOW 0
#endif

/*
 * "flite build" has GCC compile the file of a large program several times at once, and links these
 * units. Unit 0 has the runtime's CENTRAL functions, and the others divide the groups of code among
 * them. Any other function is compiled wherever it is used, so what it changes must be SHARED.
 */
#ifdef FLITE_UNITS
#ifdef FLITE_NO_MAIN
#error "firmware is compiled as one unit"
#endif
#define HAS_RUNTIME (FLITE_UNIT == 0)
#define HAS_GROUP(group) (FLITE_UNIT == 1 + ((group) - 1) % (FLITE_UNITS - 1))
#define CENTRAL __attribute__((visibility("hidden")))
#define SHARED __attribute__((visibility("hidden"), weak))
#else
#define HAS_RUNTIME 1
#define HAS_GROUP(group) 1
#define CENTRAL static MAYBE_UNUSED
#define SHARED static MAYBE_UNUSED
#endif

/*
 * From version 12, GCC's -O2 packs neighbouring stores into vectors, which slows allocation. It
 * also merges the ends of blocks, and moves loads across them, which slows code that jumps by number.
 */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__OPTIMIZE__) && \
    !defined(FLITE_NO_MAIN)
#pragma GCC optimize("no-tree-vectorize", "no-gcse", "no-crossjumping")
#endif
