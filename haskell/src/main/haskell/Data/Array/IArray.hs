-- | Immutable arrays of any representation. All are strict in their bounds.
module Data.Array.IArray
  ( module Data.Ix, IArray (bounds), Array
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Base.Array
import Base.Array.Instances ()
import Control.Monad (when)
import Data.Ix
import System.IO.Unsafe (unsafePerformIO)

infixl 9 !, //

-- Building

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array extent pairs = build (fresh extent Nothing) (`assign` pairs)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray extent list = build (fresh extent Nothing) (`fill` list)

accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray f initial extent pairs = build (fresh extent (Just initial)) (\a -> combine f a pairs)

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
old // pairs = build (mapped id old) (`assign` pairs)

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum f old pairs = build (mapped id old) (\a -> combine f a pairs)

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f old = unsafePerformIO (mapped f old)

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap extent f old = array extent [(i, old ! f i) | i <- range extent]

build :: IO a -> (a -> IO ()) -> a
build start finish = unsafePerformIO (start >>= \new -> new <$ finish new)

-- | Looks at no more of the list than fits.
fill :: (IArray a e, Ix i) => a i e -> [e] -> IO ()
fill a list = when (numElements a > 0) (go 0 list)
  where
    go !_ [] = return ()
    go k (x : rest) = store a k x >> when (k + 1 < numElements a) (go (k + 1) rest)

assign :: (IArray a e, Ix i) => a i e -> [(i, e)] -> IO ()
assign !a = go
  where
    go [] = return ()
    go ((i, x) : rest) = store a (position a i) x >> go rest

-- | Evaluates each result, so that a histogram takes no more room than its counts.
combine :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> IO ()
combine f !a = go
  where
    go [] = return ()
    go ((i, x) : rest) = do
      let !k = position a i
      old <- fetch a k
      store a k $! f old x
      go rest

-- Reading

(!) :: (IArray a e, Ix i) => a i e -> i -> e
a ! i = unsafeAt a (position a i)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices a = range (bounds a)

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs a = zip (indices a) (elems a)
