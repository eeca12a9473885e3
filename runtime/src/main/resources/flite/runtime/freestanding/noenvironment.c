/*
 * What a Haskell program has in place of hosted/environment.c inside firmware: it finds nothing.
 */

#define prim_find_argument(number) ((void)(number), INT(-1))
#define prim_find_variable(number) ((void)(number), INT(-1))
#define prim_find_executable() INT(-1)
#define prim_take_byte() INT(-1)
#define prim_cpu_time() (-1.0)
