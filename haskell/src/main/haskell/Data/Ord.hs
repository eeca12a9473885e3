-- | Order, and its reverse.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Base.Function (comparing)
import Base.Wrapper
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)

newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Ix, Semigroup, Monoid, Num, Real, Fractional, Floating, RealFrac, RealFloat
    , Bits, FiniteBits, Functor, Foldable, Traversable )

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down x) = showsWrapped "Down" context x

instance Read a => Read (Down a) where
  readsPrec = readsWrapped "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x
