{-# LANGUAGE UndecidableInstances #-}

-- | The standard instances of immutable arrays.
module Base.Array.Instances () where

import Base.Array
import Control.DeepSeq (NFData (..))
import Data.Array.IArray
import Data.Foldable (Foldable (..))
import System.IO.Unsafe (unsafePerformIO)

instance Functor (Array i) where
  fmap f a = unsafePerformIO (mapped f a)

instance Foldable (Array i) where
  foldr f z a = foldr f z (elems a)
  foldl' f z a = foldl' f z (elems a)
  foldl f z a = foldr (flip f) z (backwards a)
  foldr' f z a = foldl' (flip f) z (backwards a)
  foldr1 f a = if null a then errorWithoutStackTrace "foldr1: empty Array" else foldr1 f (elems a)
  foldl1 f a
    | null a = errorWithoutStackTrace "foldl1: empty Array"
    | otherwise = foldr1 (flip f) (backwards a)
  toList = elems
  length = numElements
  null a = length a == 0

backwards :: Array i e -> [e]
backwards a = go (length a - 1)
  where
    go k = if k >= 0 then element a k (: go (k - 1)) else []

instance Ix i => Traversable (Array i) where
  traverse f a = listArray (bounds a) <$> traverse f (elems a)

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf a = rnf (bounds a) `seq` rnf (elems a)

instance (Ix i, Eq e) => Eq (Array i e) where (==) = equal
instance (Ix i, Ord e) => Ord (Array i e) where compare = ordered
instance (Ix i, Show i, Show e) => Show (Array i e) where showsPrec = shown
instance (Ix i, Read i, Read e) => Read (Array i e) where readsPrec = readings

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where (==) = equal
instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where compare = ordered
instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where showsPrec = shown
instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where readsPrec = readings

-- | All empty arrays are equal.
equal :: (IArray a e, Ix i, Eq e) => a i e -> a i e -> Bool
equal a b
  | numElements a == 0 = numElements b == 0
  | otherwise = bounds a == bounds b && elems a == elems b

ordered :: (IArray a e, Ix i, Ord e) => a i e -> a i e -> Ordering
ordered a b = compare (assocs a) (assocs b)

shown :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
shown context a =
  showParen (context > 9) $
    showString "array " . showsPrec 11 (bounds a) . showChar ' ' . showsPrec 11 (assocs a)

readings :: (IArray a e, Ix i, Read i, Read e) => Int -> ReadS (a i e)
readings context = readParen (context > 10) $ \text ->
  [ (array extent pairs, rest)
  | ("array", afterName) <- lex text
  , (extent, afterBounds) <- readsPrec 11 afterName
  , (pairs, rest) <- readsPrec 11 afterBounds
  ]
