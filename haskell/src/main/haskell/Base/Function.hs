{-# LANGUAGE CPP #-}

-- | Functions on functions, and the instances that make a function of an environment a monad.
module Base.Function where

import Base.Monad
import Base.Semigroup

#include "common/Functions.hs"

fix :: (a -> a) -> a
fix f = let x = f x in x

-- | Only a call of 'error' from outside the library adds its place to the message.
errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = error message

instance Semigroup b => Semigroup (a -> b) where
  (f <> g) x = f x <> g x
  stimes n f x = stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (f <*> g) r = f r (g r)
  liftA2 op f g r = op (f r) (g r)

instance Monad ((->) r) where
  (f >>= next) r = next (f r) r
