/*
 * With -DFLITE_GMP, GMP does the arithmetic on runs of limbs. It finds its own scratch space.
 */

#if USES_GMP
#include <gmp.h>

typedef char needs_limbs_that_are_words[GMP_NUMB_BITS == LIMB_BITS ? 1 : -1];

#define MPN(limbs) ((mp_limb_t *)(limbs))
#define MPN_RUN(limbs, count) (const mp_limb_t *)(limbs), (mp_size_t)(count)

#define limbs_multiply_scratch(an, bn) ((void)(an), (void)(bn), (size_t)0)
#define limbs_divide_scratch limbs_multiply_scratch

/* GMP takes no empty run. */
#define EITHER_WAY(ours, theirs, result, a, an, b, bn) \
  ((bn) == 0 ? ours(result, a, an, b, bn) : theirs(MPN(result), MPN_RUN(a, an), MPN_RUN(b, bn)))
#define limbs_add(...) EITHER_WAY(limbs_add, mpn_add, __VA_ARGS__)
#define limbs_subtract(...) EITHER_WAY(limbs_subtract, mpn_sub, __VA_ARGS__)

#define limbs_multiply(result, a, an, b, bn, scratch) \
  ((void)(scratch), mpn_mul(MPN(result), MPN_RUN(a, an), MPN_RUN(b, bn)))
#define limbs_divide(quotient, remainder, a, an, b, bn, scratch) \
  ((void)(scratch), mpn_tdiv_qr(MPN(quotient), MPN(remainder), 0, MPN_RUN(a, an), MPN_RUN(b, bn)))
#endif
