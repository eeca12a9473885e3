{-# LANGUAGE CPP #-}

-- | Values of one of two types. As a monad, 'Left' is a failure that ends the computation.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

#include "common/Eithers.hs"

isLeft, isRight :: Either a b -> Bool
isLeft e = either (const True) (const False) e
isRight e = not (isLeft e)

fromLeft :: a -> Either a b -> a
fromLeft other e = either id (const other) e

fromRight :: b -> Either a b -> b
fromRight other e = either (const other) id e

deriving instance (Eq a, Eq b) => Eq (Either a b)
deriving instance (Ord a, Ord b) => Ord (Either a b)
deriving instance (Show a, Show b) => Show (Either a b)
deriving instance Functor (Either a)
deriving instance Traversable (Either a)

instance Semigroup (Either a b) where
  Left _ <> e = e
  found <> _ = found

instance Applicative (Either e) where
  pure = Right
  Left failure <*> _ = Left failure
  Right f <*> e = fmap f e
  (*>) = (>>)

instance Monad (Either e) where
  Left failure >>= _ = Left failure
  Right x >>= f = f x

instance Foldable (Either a) where
  foldMap f e = either (const mempty) f e
  foldr f z e = either (const z) (`f` z) e
