{-# LANGUAGE CPP #-}

-- | The arithmetic that F-lite's prelude has too.
module Base.Euclid (subtract, gcd, lcm) where

import Prelude hiding (gcd)

#include "common/Arithmetic.hs"
