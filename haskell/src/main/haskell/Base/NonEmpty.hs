-- | Lists with at least one element. What builds one is lazy in the others, where it can be.
module Base.NonEmpty (NonEmpty (..)) where

import Control.Applicative (liftA2)
import Control.Monad (ap)
import Data.Foldable (toList)

infixr 5 :|

data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show, Read)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> others = x :| (xs ++ toList others)

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| (ys ++ concatMap (toList . f) xs)
    where y :| ys = f x

instance Foldable NonEmpty where
  foldr f z xs = foldr f z (toList xs)
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)
