/*
 * Functions such as sin. A desktop has them in its C library. Firmware may have none, so it gets
 * our own, and the C compiler drops those that the program does not call.
 */

#ifdef FLITE_NO_MAIN
#define MATH(name, is_float, ...) ((void)(is_float), real_##name(__VA_ARGS__))
#else
/* The library's functions on floats may differ from the rounded ones on doubles. GHC calls them. */
#define MATH(name, is_float, ...) ((is_float) ? (double)name##f(__VA_ARGS__) : name(__VA_ARGS__))
#define DECLARE(name) double name(double); float name##f(float);
DECLARE(sqrt) DECLARE(exp) DECLARE(expm1) DECLARE(log) DECLARE(log1p)
DECLARE(sin) DECLARE(cos) DECLARE(tan) DECLARE(asin) DECLARE(acos) DECLARE(atan)
DECLARE(sinh) DECLARE(cosh) DECLARE(tanh) DECLARE(asinh) DECLARE(acosh) DECLARE(atanh)
#undef DECLARE
double pow(double, double);
float powf(float, float);
#endif
