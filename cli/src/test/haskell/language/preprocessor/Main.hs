{-# LANGUAGE CPP #-}
-- Conditions, macros and included files.
#include "limits.h"
#define SQUARE(x) ((x) * (x))
#define INSTANCE(t, n) instance Sized t where { \
  size _ = n }

class Sized a where
  size :: a -> Int

INSTANCE(Bool, 1)
INSTANCE(Char, WIDTH)

main :: IO ()
main = do
#if defined(LEVEL) && LEVEL > 2
  putStrLn "high"
#elif LEVEL == 2
  putStrLn "two"
#else
  this is never read
#endif
  print (SQUARE(1 + 2), size True, size 'a', "WIDTH stays in a string", included)
#undef WIDTH
#ifndef WIDTH
  print __LINE__
#endif

-- flags: -DLEVEL=2
-- out: two
-- out: (9,1,4,"WIDTH stays in a string",32)
-- out: 26
