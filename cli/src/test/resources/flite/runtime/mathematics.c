/* Prints each function's largest error in ulps, against the C library's long doubles, and where. */

#include "seeded.h"
#include "TYPED_PAIRS"
#include "TYPED_EXPONENTIAL"
#include "TYPED_CIRCULAR"
#include <math.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { TRIALS = 200000 };

/* The last is the double that comes nearest to a multiple of pi / 2. */
static const double edges[] = {
    0, 0x1p-1074, 0x1p-1022, 0x1p-56, 0x1p-28, 0.125, 0.5, 0.785, 1, 1.5, 2, 3, 10, 20, 40,
    709.782712893384, 710.4758600739439, 745.1332191019411, 800, 1024, 1074, 0x1p28, 0x1p52 + 1,
    0x1p53, 0x1p64, 1e22, 0x1.fffffffffffffp1023, INFINITY, NAN, 0x1.6ac5b262ca1ffp849};

static double edge(size_t i) {
  return i % 2 == 0 ? edges[i / 2] : -edges[i / 2];
}

static double between(double low, double high) {
  return low + (high - low) * (double)(seeded() >> 11) * 0x1p-53;
}

static double argument(void) {
  double sign = seeded() % 2 == 0 ? 1 : -1;
  uint64_t step = seeded() % 5 - 2;
  switch (seeded() % 7) {
    case 0: return real_of_bits(seeded());
    case 1: return between(-2, 2);
    case 2: return between(-750, 750);
    case 3: return sign * exp2(between(-60, 60));
    case 4: return sign + between(-1, 1) * exp2(between(-53, 0));
    case 5: return (double)(seeded() % 100000) * 1.5707963267948966;
    default: return sign * real_of_bits(bits_of_real(edges[seeded() % COUNT(edges)]) + step);
  }
}

static double worst, worst_x, worst_y;

/* Infinities, NaN and the sign of a zero must be exact. */
static void compare(double x, double y, double ours, long double exact) {
  double rounded = (double)exact, error;
  if (isnan(ours) || isnan(rounded)) {
    error = isnan(ours) && isnan(rounded) ? 0 : INFINITY;
  } else if (isinf(ours) || isinf(rounded) || exact == 0 || !signbit(ours) != !signbit(rounded)) {
    error = bits_of_real(ours) == bits_of_real(rounded) ? 0 : INFINITY;
  } else {
    error = (double)ldexpl(fabsl(ours - exact), 52 - AT_LEAST(ilogbl(exact), -1022));
  }
  if (error > worst) {
    worst = error;
    worst_x = x;
    worst_y = y;
  }
}

static void report(const char *name) {
  printf("%s %.3f at %a %a\n", name, AT_MOST(worst, 1e9), worst_x, worst_y);
  worst = 0;
}

static void check(const char *name, double (*ours)(double), long double (*theirs)(long double)) {
  for (size_t i = 0; i < TRIALS; i++) {
    double x = i < 2 * COUNT(edges) ? edge(i) : argument();
    compare(x, 0, ours(x), theirs(x));
  }
  report(name);
}

static void compare_power(double x, double y) {
  compare(x, y, real_pow(x, y), powl(x, y));
}

static void check_powers(void) {
  for (size_t i = 0; i < 2 * COUNT(edges); i++) {
    for (size_t j = 0; j < 2 * COUNT(edges); j++) {
      compare_power(edge(i), edge(j));
    }
  }
  for (int i = 0; i < TRIALS; i++) {
    /* An error in the logarithm counts for most where the result is nearly out of range. */
    double x = argument(), y = between(-750, 712) / log(fabs(x));
    compare_power(fabs(x), y);
    compare_power(x, rint(y));
    compare_power(x, between(-4, 4));
  }
  report("pow");
  for (int base = 2; base < 1000; base++) {
    double power = base;
    for (int n = 1; power < 0x1p53; n++, power *= base) {
      compare(base, n, real_pow(base, n), power);
      compare(base, -1, real_pow((double)base * base, 0.5), base);
    }
  }
  report("exact");
}

#define CHECK(name) check(#name, real_##name, name##l)

int main(void) {
  CHECK(sqrt), CHECK(exp), CHECK(expm1), CHECK(log), CHECK(log1p);
  CHECK(sin), CHECK(cos), CHECK(tan), CHECK(asin), CHECK(acos), CHECK(atan);
  CHECK(sinh), CHECK(cosh), CHECK(tanh), CHECK(asinh), CHECK(acosh), CHECK(atanh);
  check_powers();
  return 0;
}
