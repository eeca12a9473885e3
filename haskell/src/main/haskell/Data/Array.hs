-- | Immutable arrays, strict in their bounds and lazy in their elements.
module Data.Array
  ( module Data.Ix
  , Array, array, listArray, accumArray
  , (!), bounds, indices, elems, assocs
  , (//), accum, ixmap
  ) where

import Base.Ix (Ix (offset))
import Base.Prim
import Control.Monad (when)
import Data.Foldable (Foldable (..))
import Data.Ix
import System.IO.Unsafe (unsafePerformIO)

infixl 9 !, //

-- | The bounds, the number of elements, and cells that are never written once the array is built.
data Array i e = Array !i !i !Int !(Cells e)

-- Building

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array extent pairs = build (blank extent missing) (`assign` pairs)

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray extent list = build (blank extent missing) (`fill` list)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f initial extent pairs = build (blank extent initial) (\new -> combine f new pairs)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
old // pairs = build (mapped return old) (`assign` pairs)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f old pairs = build (mapped return old) (\new -> combine f new pairs)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap extent f old = array extent [(i, old ! f i) | i <- range extent]

build :: IO (Array i e) -> (Array i e -> IO ()) -> Array i e
build start finish = unsafePerformIO (start >>= \new -> new <$ finish new)

blank :: Ix i => (i, i) -> e -> IO (Array i e)
blank extent@(low, high) initial
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | otherwise = newCells size initial >>= \cells -> return $! Array low high size cells
  where
    size = rangeSize extent

missing :: e
missing = errorWithoutStackTrace "(Array.!): undefined array element"
{-# NOINLINE missing #-}

mapped :: (a -> IO b) -> Array i a -> IO (Array i b)
mapped f (Array low high size old) = do
  new <- newCells size missing
  let go k = when (k < size) (readCell old k >>= f >>= writeCell new k >> go (k + 1))
  go 0
  return $! Array low high size new

-- | Looks at no more of the list than fits.
fill :: Array i e -> [e] -> IO ()
fill (Array _ _ size cells) list = when (size > 0) (go 0 list)
  where
    go !_ [] = return ()
    go k (x : rest) = writeCell cells k x >> when (k + 1 < size) (go (k + 1) rest)

assign :: Ix i => Array i e -> [(i, e)] -> IO ()
assign (Array low high size cells) = go
  where
    go [] = return ()
    go ((i, x) : rest) = writeCell cells (offset (low, high) size i) x >> go rest

-- | Evaluates each result, so that a histogram takes no more room than its counts.
combine :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> IO ()
combine f (Array low high size cells) = go
  where
    go [] = return ()
    go ((i, x) : rest) = do
      let !k = offset (low, high) size i
      old <- readCell cells k
      writeCell cells k $! f old x
      go rest

-- Reading

(!) :: Ix i => Array i e -> i -> e
Array low high size cells ! i = element cells (offset (low, high) size i) id

-- | Fetches an element at once, but does not evaluate it. What uses it does not hold the array.
element :: Cells e -> Int -> (e -> r) -> r
element cells k use = unsafePerformIO (use <$> readCell cells k)

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices (Array low high _ _) = range (low, high)

elems :: Array i e -> [e]
elems (Array _ _ size cells) = go 0
  where
    go k = if k < size then element cells k (: go (k + 1)) else []

assocs :: Ix i => Array i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

-- Instances

instance Functor (Array i) where
  fmap f a = unsafePerformIO (mapped (return . f) a)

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
  length (Array _ _ size _) = size
  null a = length a == 0

backwards :: Array i e -> [e]
backwards (Array _ _ size cells) = go (size - 1)
  where
    go k = if k >= 0 then element cells k (: go (k - 1)) else []

instance Ix i => Traversable (Array i) where
  traverse f a = listArray (bounds a) <$> traverse f (elems a)

-- | All empty arrays are equal.
instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec context a =
    showParen (context > 9) $
      showString "array " . showsPrec 11 (bounds a) . showChar ' ' . showsPrec 11 (assocs a)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec context = readParen (context > 10) $ \text ->
    [ (array extent pairs, rest)
    | ("array", afterName) <- lex text
    , (extent, afterBounds) <- readsPrec 11 afterName
    , (pairs, rest) <- readsPrec 11 afterBounds
    ]
