/*
 * Checks products against long multiplication, and quotients against products. Then prints how many
 * times as many limbs are multiplied when the operands are ten times as long.
 */

#include "seeded.h"
#include "TYPED_LIMBS"

static double work;
#define limbs_long_multiply(result, a, an, b, bn) \
  (work += (double)(an) * (double)(bn), limbs_long_multiply(result, a, an, b, bn))
#define limbs_long_divide(quotient, a, an, b, bn) \
  (work += (double)((an) - (bn)) * (double)(bn), limbs_long_divide(quotient, a, an, b, bn))
#include "TYPED_HALVING"

#define FENCE ((Limb)0x5a5a5a5a)

static void require(int holds, const char *what, size_t an, size_t bn) {
  if (!holds) {
    printf("%s, with %lu and %lu limbs\n", what, (unsigned long)an, (unsigned long)bn);
    exit(1);
  }
}

static Limb *room(size_t count) {
  Limb *limbs = malloc((count + 1) * sizeof(Limb));
  for (size_t i = 0; i <= count; i++) {
    limbs[i] = FENCE;
  }
  return limbs;
}

static void release(Limb *limbs, size_t count) {
  require(limbs[count] == FENCE, "a write past the end", count, 0);
  free(limbs);
}

/* Long runs of zeros and of ones make the carries, and the guesses that are too large. */
static Limb *number(size_t count) {
  Limb *limbs = room(count);
  uint64_t kind = seeded() % 3, run = 1 + seeded() % 200;
  for (size_t i = 0; i < count; i++) {
    kind = seeded() % run == 0 ? seeded() % 3 : kind;
    limbs[i] = kind == 0 ? 0 : kind == 1 ? ~(Limb)0 : (Limb)seeded();
  }
  limbs[count - 1] += limbs[count - 1] == 0;
  return limbs;
}

static double multiplying, dividing;

/* Divides a * b + r by b, where r is 0 or b - 1. */
static void check(size_t an, size_t bn) {
  const Limb one = 1;
  size_t n = an + bn, longer = AT_LEAST(an, bn), shorter = AT_MOST(an, bn);
  size_t for_product = limbs_multiply_scratch(longer, shorter);
  size_t for_quotient = limbs_divide_scratch(n, bn);
  Limb *a = number(an), *b = number(bn), *x = an < bn ? b : a, *y = an < bn ? a : b;
  Limb *product = room(n), *expected = room(n), *quotient = room(n + 1), *remainder = room(n + 1);
  Limb *scratch = room(for_product);

  limbs_long_multiply(expected, x, longer, y, shorter);
  work = 0;
  limbs_multiply(product, x, longer, y, shorter, scratch);
  multiplying = work;
  require(limbs_compare(product, expected, n) == 0, "a wrong product", an, bn);
  release(scratch, for_product);

  limbs_subtract(expected, b, bn, &one, 1);
  if (seeded() % 2 == 0) {
    memset(expected, 0, bn * sizeof(Limb));
  }
  limbs_add(product, product, n, expected, bn);
  scratch = room(for_quotient);
  work = 0;
  limbs_divide(quotient, remainder, product, n, b, bn, scratch);
  dividing = work;
  require(limbs_compare(quotient, a, an) == 0 && quotient[an] == 0, "a wrong quotient", an, bn);
  require(limbs_compare(remainder, expected, bn) == 0, "a wrong remainder", an, bn);
  release(scratch, for_quotient);

  release(a, an), release(b, bn), release(product, n), release(expected, n);
  release(quotient, n + 1), release(remainder, n + 1);
}

int main(void) {
  for (int i = 0; i < 6000; i++) {
    size_t limit = i % 20 == 0 ? 2000 : 200;
    check(1 + seeded() % limit, 1 + seeded() % (i % 3 == 0 ? 100 : limit));
  }
  check(1025, 1025);
  double short_product = multiplying, short_quotient = dividing;
  check(10250, 10250);
  printf("multiply %.0f\ndivide %.0f\n", multiplying / short_product, dividing / short_quotient);
  return 0;
}
