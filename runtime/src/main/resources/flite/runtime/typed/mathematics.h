/*
 * Functions such as sin. A desktop has them in its C library. Firmware may have none, so it gets
 * our own, and the C compiler drops those that the program does not call.
 */

#ifdef FLITE_NO_MAIN
#define MATH(name) real_##name
#else
#define MATH(name) name
double sqrt(double), exp(double), expm1(double), log(double), log1p(double), pow(double, double);
double sin(double), cos(double), tan(double), asin(double), acos(double), atan(double);
double sinh(double), cosh(double), tanh(double), asinh(double), acosh(double), atanh(double);
#endif
