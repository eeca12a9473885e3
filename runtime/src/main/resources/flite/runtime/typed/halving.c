/*
 * Multiplication and division of long runs of limbs, by halves: Karatsuba's method, and that of
 * Burnikel and Ziegler. Ten times the limbs cost about forty times as much.
 *
 * Both are recursive, but C's stack must not grow with the data. So each keeps an agenda at the
 * start of its scratch space: a task either does its work, or gives way to smaller ones. The last
 * task to be added is the first to be done.
 */

#if !USES_GMP

/* Below this many limbs, the school's methods are faster. The smallest firmware has only those. */
#if IS_SMALL && defined(FLITE_NO_MAIN)
#define WORTH_HALVING(count) ((void)(count), 0)
#else
#define WORTH_HALVING(count) ((count) >= 32)
#endif

#define LIMBS_FOR(type, count) ((count) * ((sizeof(type) + sizeof(Limb) - 1) / sizeof(Limb)))

/* No count can be halved more often than this, rounding up, and still be worth it. */
static ALWAYS_INLINE size_t most_halvings(size_t count) {
  return LIMB_BITS - 4 - limb_leading_zeros(count);
}

/*
 * Multiplication. With H for a half's weight, a = a1 H + a0 and b = b1 H + b0:
 *
 *   a b = a1 b1 H H + (a1 b1 + a0 b0 - (a0 - a1) (b0 - b1)) H + a0 b0
 *
 * If b is too short to be cut there, a b = a1 b H + a0 b.
 */

typedef struct {
  enum { TO_MULTIPLY, TO_ADD_UPPER, TO_ADD_CROSSED, TO_SUBTRACT_CROSSED } step;
  Limb *result, *scratch;
  const Limb *a, *b;
  size_t an, bn; /* a is not the shorter */
} ProductTask;

#define PRODUCT_AGENDA(an) LIMBS_FOR(ProductTask, 3 * most_halvings(an) + 1)

/* A task keeps two halves' worth while the smaller ones run, and at last needs a limb more. */
static MAYBE_UNUSED size_t limbs_multiply_scratch(size_t an, size_t bn) {
  return WORTH_HALVING(bn) ? PRODUCT_AGENDA(an) + 2 * (an + most_halvings(an)) + 1 : 0;
}

static MAYBE_UNUSED NOINLINE void plan_product(ProductTask *task, Limb *result, const Limb *a,
                                               size_t an, const Limb *b, size_t bn, Limb *scratch) {
  task->step = TO_MULTIPLY;
  task->result = result;
  task->scratch = scratch;
  task->a = an < bn ? b : a;
  task->b = an < bn ? a : b;
  task->an = AT_LEAST(an, bn);
  task->bn = AT_MOST(an, bn);
}

/* Writes the distance between a's first n limbs and the rest. Gives whether the rest is more. */
static MAYBE_UNUSED NOINLINE int limbs_distance(Limb *result, const Limb *a, size_t an, size_t n) {
  Limb carry = limbs_subtract(result, a, n, a + n, an - n);
  if (carry == 0) {
    return 0;
  }
  for (size_t i = 0; i < n; i++) {
    result[i] = ~result[i] + carry;
    carry &= result[i] == 0;
  }
  return 1;
}

static MAYBE_UNUSED NOINLINE void multiply_by_halves(ProductTask *agenda) {
  for (ProductTask *end = agenda + 1; end != agenda;) {
    ProductTask *task = end - 1;
    Limb *result = task->result, *kept = task->scratch;
    const Limb *a = task->a, *b = task->b;
    size_t an = task->an, bn = task->bn, half = (an + 1) / 2, whole = 2 * half;
    size_t upper = an + bn - half;
    Limb *scratch = kept + whole;
    if (task->step == TO_ADD_UPPER) {
      limbs_add(result + half, kept, upper, result + half, bn);
      end--;
    } else if (task->step != TO_MULTIPLY) {
      kept[whole] = task->step == TO_ADD_CROSSED
                        ? limbs_add(kept, result, whole, kept, whole)
                        : 0 - limbs_subtract(kept, result, whole, kept, whole);
      limbs_add(kept, kept, whole + 1, result + whole, upper - half);
      limbs_add(result + half, result + half, upper, kept, AT_MOST(upper, whole + 1));
      end--;
    } else if (!WORTH_HALVING(bn)) {
      limbs_long_multiply(result, a, an, b, bn);
      end--;
    } else if (bn <= half) {
      task->step = TO_ADD_UPPER;
      plan_product(end++, kept, a + half, an - half, b, bn, scratch);
      plan_product(end++, result, a, half, b, bn, scratch);
    } else {
      /* The two distances wait in the result, so their product must come first. */
      task->step = limbs_distance(result, a, an, half) == limbs_distance(result + half, b, bn, half)
                       ? TO_SUBTRACT_CROSSED
                       : TO_ADD_CROSSED;
      plan_product(end++, result + whole, a + half, an - half, b + half, bn - half, scratch);
      plan_product(end++, result, a, half, b, half, scratch);
      plan_product(end++, kept, result, half, result + half, half, scratch);
    }
  }
}

/* Writes an + bn limbs. a is not the shorter, and b is not empty. */
static MAYBE_UNUSED void limbs_multiply(Limb *result, const Limb *a, size_t an, const Limb *b,
                                        size_t bn, Limb *scratch) {
  if (WORTH_HALVING(bn)) {
    plan_product((ProductTask *)scratch, result, a, an, b, bn, scratch + PRODUCT_AGENDA(an));
    multiply_by_halves((ProductTask *)scratch);
  } else {
    limbs_long_multiply(result, a, an, b, bn);
  }
}

/*
 * Division. A quotient that is as long as the divisor is found a half at a time. One that is
 * shorter, of qn limbs, is guessed by dividing by the divisor's top qn limbs alone. The guess is at
 * most two too large, which shows when its product with the other limbs is taken off.
 */

typedef struct {
  enum { TO_DIVIDE, TO_CORRECT } step;
  Limb carry; /* the limb above a remainder that is to be corrected */
  Limb *quotient, *a; /* as for limbs_long_divide, so a has qn + bn limbs */
  size_t qn, bn; /* the divisor is always the top of the first one */
} QuotientTask;

#define QUOTIENT_AGENDA(an) LIMBS_FOR(QuotientTask, 2 * most_halvings(an) + 2)

static MAYBE_UNUSED size_t limbs_divide_scratch(size_t an, size_t bn) {
  return WORTH_HALVING(AT_MOST(an - bn + 1, bn))
             ? QUOTIENT_AGENDA(an) + bn + limbs_multiply_scratch(bn, bn)
             : 0;
}

static ALWAYS_INLINE void plan_quotient(QuotientTask *task, Limb *quotient, size_t qn, Limb *a,
                                        size_t bn) {
  task->step = TO_DIVIDE;
  task->carry = 0;
  task->quotient = quotient;
  task->qn = qn;
  task->a = a;
  task->bn = bn;
}

static MAYBE_UNUSED NOINLINE void divide_by_halves(QuotientTask *agenda, const Limb *divisor_end,
                                                   Limb *product) {
  static const Limb one = 1;
  for (QuotientTask *end = agenda + 1; end != agenda;) {
    QuotientTask *task = end - 1;
    Limb *quotient = task->quotient, *a = task->a;
    size_t qn = task->qn, bn = task->bn;
    const Limb *b = divisor_end - bn;
    if (task->step == TO_CORRECT) {
      size_t rest = bn - qn;
      limbs_multiply(product, qn < rest ? b : quotient, AT_LEAST(qn, rest),
                     qn < rest ? quotient : b, AT_MOST(qn, rest), product + bn);
      for (Limb top = task->carry - limbs_subtract(a, a, bn, product, bn); top != 0;) {
        limbs_subtract(quotient, quotient, qn, &one, 1);
        top += limbs_add(a, a, bn, b, bn);
      }
      end--;
    } else if (!WORTH_HALVING(qn)) {
      limbs_long_divide(quotient, a, qn + bn, b, bn);
      end--;
    } else if (qn >= bn) {
      task->qn = qn / 2;
      plan_quotient(end++, quotient + qn / 2, qn - qn / 2, a + qn / 2, bn);
    } else if (limbs_compare(a + bn, divisor_end - qn, qn) < 0) {
      task->step = TO_CORRECT;
      plan_quotient(end++, quotient, qn, a + (bn - qn), qn);
    } else {
      /* The tops are equal, so the guess is the largest there is: 0 - 1. */
      limbs_subtract(quotient, a + bn, qn, a + bn, qn);
      limbs_subtract(quotient, quotient, qn, &one, 1);
      task->step = TO_CORRECT;
      task->carry = limbs_add(a + (bn - qn), a + (bn - qn), qn, divisor_end - qn, qn);
    }
  }
}

/*
 * Writes an - bn + 1 limbs of quotient and bn of remainder, and needs room for an + 1 in each. a is
 * not the shorter, and the last limb of b is not zero.
 */
static MAYBE_UNUSED void limbs_divide(Limb *quotient, Limb *remainder, const Limb *a, size_t an,
                                      const Limb *b, size_t bn, Limb *scratch) {
  if (bn == 1) {
    remainder[0] = limbs_divide_1(quotient, a, an, b[0]);
    return;
  }
  /* Both operands are scaled to set the divisor's top bit. Its copy fits behind the quotient. */
  unsigned zeros = limb_leading_zeros(b[bn - 1]);
  size_t qn = an - bn + 1;
  Limb *divisor = quotient + qn;
  limbs_shift_left(divisor, b, bn, zeros);
  remainder[an] = limbs_shift_left(remainder, a, an, zeros);
  if (WORTH_HALVING(AT_MOST(qn, bn))) {
    plan_quotient((QuotientTask *)scratch, quotient, qn, remainder, bn);
    divide_by_halves((QuotientTask *)scratch, divisor + bn, scratch + QUOTIENT_AGENDA(an));
  } else {
    limbs_long_divide(quotient, remainder, an + 1, divisor, bn);
  }
  limbs_shift_right(remainder, remainder, bn, zeros);
}
#endif
