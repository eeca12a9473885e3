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

/* Returns the count of limbs in the result. */
static size_t limbs_gcd(Limb *result, const Limb *a, size_t an, const Limb *b, size_t bn) {
  mpz_t x, y, divisor;
  size_t n;
  mpz_init(divisor);
  mpz_gcd(divisor, mpz_roinit_n(x, MPN_RUN(a, an)), mpz_roinit_n(y, MPN_RUN(b, bn)));
  n = mpz_size(divisor);
  mpn_copyi(MPN(result), mpz_limbs_read(divisor), (mp_size_t)n);
  mpz_clear(divisor);
  return n;
}
#else
#define limbs_gcd(result, a, an, b, bn) ((void)(a), (void)(b), (size_t)0)
#endif
