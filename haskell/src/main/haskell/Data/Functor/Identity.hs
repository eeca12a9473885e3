-- | The monad that has no effect.
module Data.Functor.Identity (Identity (..)) where

import Base.Wrapper
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Data.String (IsString)

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Enum, Bounded, Ix, Semigroup, Monoid, IsString, Bits, FiniteBits
    , Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Functor, Traversable )

instance Show a => Show (Identity a) where
  showsPrec context (Identity x) = showsWrapped "Identity" context x

instance Read a => Read (Identity a) where
  readsPrec = readsWrapped "Identity" Identity

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= f = f x

instance Foldable Identity where
  foldMap f (Identity x) = f x
  foldr f z (Identity x) = f x z
  sum = runIdentity
  product = runIdentity
