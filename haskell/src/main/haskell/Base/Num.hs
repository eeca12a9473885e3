-- | The numeric names of the Prelude.
--
-- The methods are listed one by one, as some classes have more than the Prelude may show.
module Base.Num
  ( Int, Word, Integer, Float, Double, Rational
  , Num ((+), (-), (*), negate, abs, signum, fromInteger)
  , Real (toRational)
  , Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational)
  , Floating
      ( pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan
      , sinh, cosh, tanh, asinh, acosh, atanh
      )
  , RealFrac (..), RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
  ) where

import Base.Arithmetic
import Base.Double ()
import Base.Float ()
import Base.Floating
import Base.Int ()
import Base.Integer ()
import Base.Prim
import Base.Ratio (Rational)
import Base.Word ()
