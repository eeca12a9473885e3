-- | The names that the compiler mentions by itself: in sugar, in derived code, and in defaulting.
module Base.Known
  ( Eq (..), Ord (..), Bounded (..), Enum (..), Show (..), Read (..), Ix (..), IsString (..)
  , Semigroup, Monoid (..), Functor (..), Applicative (..), Monad (..), MonadFail (..)
  , Foldable (..), Traversable (..), Bits
  , Num (..), Real, Integral, Fractional (..), Floating, RealFrac, RealFloat
  , ($), (&&), (++), flip, otherwise, integerFromDigits, scientific, primMatch
  , Maybe (Just), runMain, primError, throwError, throwUndefined, recover
  , forkTask, interrupt, delay, watch, checkpoint
  , module Base.Derive, module Base.Foreign
  ) where

import Base.Arithmetic (Num (fromInt, fromWide))
import Base.Derive
import Base.Ending (primError, runMain)
import Base.Exception (recover)
import Base.Exception.Faults (throwError, throwUndefined)
import Base.Finalisers (watch)
import Base.Foreign
import Base.Integer (integerFromDigits)
import Base.Patterns (primMatch)
import Base.Prim (checkpoint)
import Base.Task (forkTask, interrupt)
import Base.Time (delay)
import Data.Bits (Bits)
import Data.Ix (Ix (..))
import Data.Ratio ((%))
import Data.String (IsString (..))

-- | A literal with a point or an exponent, from its digits and its power of ten.
scientific :: Integer -> Int -> Rational
scientific digits power
  | power < 0 = digits % 10 ^ negate power
  | otherwise = (digits * 10 ^ power) % 1
