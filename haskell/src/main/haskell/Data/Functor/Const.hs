-- | The functor that holds no element, but a value of another type.
module Data.Functor.Const (Const (..)) where

import Base.Wrapper
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Data.String (IsString)

newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Enum, Bounded, Ix, Semigroup, Monoid, IsString, Bits, FiniteBits
    , Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat
    , Functor, Foldable, Traversable )

instance Show a => Show (Const a b) where
  showsPrec context (Const x) = showsWrapped "Const" context x

instance Read a => Read (Const a b) where
  readsPrec = readsWrapped "Const" Const

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x `mappend` y)
