{-# LANGUAGE CPP #-}

-- | Semigroups, and wrappers that choose one for a type that has several.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Option (..), option
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , Arg (..), ArgMin, ArgMax, diff, cycle1
  ) where

import Base.Monad
import Base.Semigroup
import Control.Monad.Fix (MonadFix (..), fix)
import Data.Bifunctor (Bifunctor (..))
import Data.Monoid hiding (First (..), Last (..))

-- | For a semigroup in which @x <> x@ is @x@.
stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x
  | n <= 0 = error "stimesIdempotent: positive multiplier expected"
  | otherwise = x

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault n x
  | n == 0 = mempty
  | otherwise = unwrapMonoid (stimes n (WrapMonoid x))

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = fix (x <>)

-- Keeping one of two values

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent

instance Semigroup (First a) where
  x <> _ = x
  stimes = stimesIdempotent

instance Semigroup (Last a) where
  _ <> y = y
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

#define NO_EFFECT(T) \
instance Applicative T where { pure = T; T f <*> T x = T (f x) }; \
instance Monad T where { T x >>= f = f x }; \
instance MonadFix T where { mfix f = fix (>>= f) }

NO_EFFECT(Min)
NO_EFFECT(Max)
NO_EFFECT(First)
NO_EFFECT(Last)

-- | A key and a value, compared by the key alone. Of two with equal keys, 'min' and 'max' both give
-- the first.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min one@(Arg x _) other@(Arg y _) = if x <= y then one else other
  max one@(Arg x _) other@(Arg y _) = if x >= y then one else other

instance Bifunctor Arg where
  bimap f g (Arg x y) = Arg (f x) (g y)

-- Between semigroups and monoids

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Show, Read, Bounded, Enum)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

newtype Option a = Option {getOption :: Maybe a}
  deriving
    ( Eq, Ord, Show, Read, Monoid, Functor, Applicative, Monad, Alternative, MonadPlus, MonadFix
    , Foldable, Traversable )

instance Semigroup a => Semigroup (Option a) where
  Option x <> Option y = Option (x <> y)
  stimes n (Option (Just _)) | n < 0 = error "stimes: Option, negative multiplier"
  stimes n (Option x) = Option (stimes n x)

option :: b -> (a -> b) -> Option a -> b
option absent present (Option x) = maybe absent present x
