-- | Immutable arrays, strict in their bounds and lazy in their elements: "Data.Array.IArray" at one
-- type.
module Data.Array
  ( module Data.Ix
  , Array, array, listArray, accumArray
  , (!), bounds, indices, elems, assocs
  , (//), accum, ixmap
  ) where

import Data.Array.IArray (Array)
import qualified Data.Array.IArray as Any
import Data.Ix

infixl 9 !, //

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array = Any.array

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray = Any.listArray

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray = Any.accumArray

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
(//) = (Any.//)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum = Any.accum

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap = Any.ixmap

(!) :: Ix i => Array i e -> i -> e
(!) = (Any.!)

bounds :: Array i e -> (i, i)
bounds = Any.bounds

indices :: Ix i => Array i e -> [i]
indices = Any.indices

elems :: Array i e -> [e]
elems = Any.elems

assocs :: Ix i => Array i e -> [(i, e)]
assocs = Any.assocs
