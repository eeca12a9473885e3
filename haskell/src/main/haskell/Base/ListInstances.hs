-- | The instances of lists. Each method that a program may lean on is a loop of its own.
module Base.ListInstances () where

import Base.Foldable
import qualified Base.List as List
import Base.Monad
import Base.Semigroup
import Base.Traversable

instance Eq a => Eq [a] where
  (==) = equal

equal :: Eq a => [a] -> [a] -> Bool
equal [] [] = True
equal (x : xs) (y : ys) = x == y && equal xs ys
equal _ _ = False

instance Ord a => Ord [a] where
  compare = lexicographic

lexicographic :: Ord a => [a] -> [a] -> Ordering
lexicographic [] [] = EQ
lexicographic [] (_ : _) = LT
lexicographic (_ : _) [] = GT
lexicographic (x : xs) (y : ys) = case compare x y of
  EQ -> lexicographic xs ys
  decided -> decided

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = error "stimes: [], negative multiplier"
    | n == 0 = []
    | otherwise = xs ++ stimes (n - 1) xs

instance Monoid [a] where
  mempty = []
  mconcat = List.concat

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = [y | _ <- xs, y <- ys]

instance Monad [] where
  xs >>= f = List.concatMap f xs

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Foldable [] where
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList xs = xs
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product

instance Traversable [] where
  traverse = traverseList
  accumulateLeft = List.mapAccumL
  accumulateRight = List.mapAccumR

traverseList :: Applicative f => (a -> f b) -> [a] -> f [b]
traverseList _ [] = pure []
traverseList f (x : xs) = liftA2 (:) (f x) (traverseList f xs)
