#ifndef LIMITS_H
#define LIMITS_H
#define WIDTH 4 /* bytes */
included :: Int
included = WIDTH * 8
#endif
