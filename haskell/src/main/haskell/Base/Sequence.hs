{-# LANGUAGE CPP #-}

-- | The type 'Seq', its instances, and the functions that work on its finger tree.
module Base.Sequence where

import Base.Containers.Stored
import Base.Semigroup (Semigroup (stimes), stimesMonoid)
import Base.Sequence.Ends
import Base.Sequence.Index
import Base.Sequence.Resize
import Base.Sequence.Shape
import Base.Sequence.Split
import Base.Sequence.Tree
import Base.Wrapper
import Control.Applicative (Alternative, liftA2)
import qualified Control.Applicative as Alternative
import Control.DeepSeq (NFData (..))
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix (..), fix)
import Data.Foldable (foldl', foldr', toList)
import qualified Data.Foldable as Foldable
import Data.Functor.Identity (Identity (..))
import Data.String (IsString (..))
import Prelude hiding (drop, length, lookup, null, replicate, reverse, splitAt, take)

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

newtype Seq a = Seq (Tree Elem a)

-- Building

empty :: Seq a
empty = Seq Nil

singleton :: a -> Seq a
singleton x = Seq (Single (Elem x))

(<|) :: a -> Seq a -> Seq a
x <| Seq t = Seq (cons (Elem x) t)

(|>) :: Seq a -> a -> Seq a
Seq t |> x = Seq (snoc t (Elem x))

(><) :: Seq a -> Seq a -> Seq a
Seq s >< Seq t = Seq (append s t)

fromList :: [a] -> Seq a
fromList xs = Seq (fromItems (map Elem xs))

replicate :: Int -> a -> Seq a
replicate n x
  | n < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = runIdentity (replicateA n (Identity x))

replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action
  | n < 0 = error "replicateA takes a nonnegative integer argument"
  | otherwise = Seq <$> copies n 1 (Elem <$> action)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f
  | n < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = mapWithIndex (\i _ -> f i) (replicate n ())

-- The ends

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

viewl :: Seq a -> ViewL a
viewl (Seq Nil) = EmptyL
viewl (Seq t) | Stored (Elem x) <- first t, !rest <- dropFirst t = x :< Seq rest

viewr :: Seq a -> ViewR a
viewr (Seq Nil) = EmptyR
viewr (Seq t) | Stored (Elem x) <- final t, !rest <- dropFinal t = Seq rest :> x

-- This form of declaration is our own, and HLint cannot read it.
#ifndef __HLINT__
foreign import pattern "Seq whenEmpty empty" Empty :: Seq a
foreign import pattern "Seq uncons <|" (:<|) :: a -> Seq a -> Seq a
foreign import pattern "Seq unsnoc |>" (:|>) :: Seq a -> a -> Seq a
#endif

whenEmpty :: Seq a -> Maybe ()
whenEmpty s = if null s then Just () else Nothing

uncons :: Seq a -> Maybe (a, Seq a)
uncons s = case viewl s of
  EmptyL -> Nothing
  x :< rest -> Just (x, rest)

unsnoc :: Seq a -> Maybe (Seq a, a)
unsnoc s = case viewr s of
  EmptyR -> Nothing
  rest :> x -> Just (rest, x)

-- Indices

null :: Seq a -> Bool
null (Seq Nil) = True
null _ = False

length :: Seq a -> Int
length (Seq t) = treeSize t

has :: Seq a -> Int -> Bool
has !s i = i >= 0 && i < length s

lookup :: Int -> Seq a -> Maybe a
lookup i s@(Seq t)
  | s `has` i, Stored x <- treeAt i t = Just x
  | otherwise = Nothing

index :: Seq a -> Int -> a
index s@(Seq t) i
  | s `has` i, Stored x <- treeAt i t = x
  | otherwise = outOfBounds i

outOfBounds :: Int -> a
outOfBounds i = error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i s = changeAt (lazily Stored . f) i s
adjust' f i s = changeAt (strictly Stored . f) i s

update :: Int -> a -> Seq a -> Seq a
update i x s = changeAt (\_ -> Stored x) i s

changeAt :: (a -> Stored a) -> Int -> Seq a -> Seq a
changeAt f i s@(Seq t) = if s `has` i then Seq (changeTree f i t) else s

insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x s@(Seq t)
  | i <= 0 = x <| s
  | i >= length s = s |> x
  | Just new <- resizeTree (Insert x) i t = Seq new
  | Split l y r <- splitTree i t = Seq (glue l (Two (Elem x) y) r)

deleteAt :: Int -> Seq a -> Seq a
deleteAt i s@(Seq t)
  | not (s `has` i) = s
  | Just new <- resizeTree Delete i t = Seq new
  | Split l _ r <- splitTree i t = Seq (append l r)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt i s@(Seq !t)
  | i <= 0 = (empty, s)
  | i >= length s = (s, empty)
  | Split l x r <- splitTree i t = strictPair (Seq l) (Seq (cons x r))

take, drop :: Int -> Seq a -> Seq a
take i s@(Seq !t)
  | i <= 0 = empty
  | i >= length s = s
  | Split l _ _ <- splitTree i t = Seq l
drop i s@(Seq t)
  | i <= 0 = s
  | i >= length s = empty
  | Split _ _ r <- splitTree (i - 1) t = Seq r

-- Keeping the shape

reverse :: Seq a -> Seq a
reverse (Seq t) = Seq (mirrored t)

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f s = mapAlong (+) f 0 s

-- | As 'along'.
mapAlong :: (Int -> s -> s) -> (s -> a -> b) -> s -> Seq a -> Seq b
mapAlong skip f start (Seq t) = Seq (along skip f start t)

-- Instances

instance Eq a => Eq (Seq a) where
  s == t = length s == length t && toList s == toList t

instance Ord a => Ord (Seq a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Seq a) where
  showsPrec context s = showsWrapped "fromList" context (toList s)

instance Read a => Read (Seq a) where
  readsPrec = readsWrapped "fromList" fromList

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance NFData a => NFData (Seq a) where
  rnf s = foldl' (\_ x -> rnf x) () s

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes n s = stimesMonoid (max 0 n) s

instance Monoid (Seq a) where
  mempty = empty

instance Functor Seq where
  fmap f (Seq t) = Seq (fmap f t)
  x <$ s = replicate (length s) x

instance Foldable Seq where
  foldMap f (Seq t) = foldMap f t
  foldr f z (Seq t) = foldr f z t
  foldl f z (Seq t) = foldl f z t
  foldl' f z (Seq t) = foldl' f z t
  foldr' f z s = foldl' (flip f) z (reverse s)
  foldr1 f s = case viewr s of
    EmptyR -> error "foldr1: empty sequence"
    rest :> x -> foldr f x rest
  foldl1 f s = case viewl s of
    EmptyL -> error "foldl1: empty sequence"
    x :< rest -> foldl f x rest
  null = null
  length = length

instance Traversable Seq where
  traverse f (Seq t) = Seq <$> traverse f t

instance Applicative Seq where
  pure = singleton
  liftA2 f s t = s >>= \x -> fmap (f x) t
  s *> t = stimes (length s) t

instance Monad Seq where
  s >>= f = foldl' (\done x -> done >< f x) empty s
  (>>) = (*>)

instance MonadFail Seq where
  fail _ = empty

-- | Each element is the fixed point of the function that gives the element at its index.
instance MonadFix Seq where
  mfix f = fromFunction (length (f tooStrict)) (\i -> fix (\x -> index (f x) i))
    where tooStrict = error "mfix for Data.Sequence.Seq applied to strict function."

instance Alternative Seq where
  empty = empty
  (<|>) = (><)

instance MonadPlus Seq
