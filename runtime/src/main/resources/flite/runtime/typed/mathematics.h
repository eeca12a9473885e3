/*
 * What a Haskell program may need of the C library's mathematics. Firmware may have no math.h.
 */

double sqrt(double), exp(double), expm1(double), log(double), log1p(double), pow(double, double);
double sin(double), cos(double), tan(double), asin(double), acos(double), atan(double);
double sinh(double), cosh(double), tanh(double), asinh(double), acosh(double), atanh(double);
