-- | Arrays by position, counting from 0. No one checks a position.
module Data.Array.Base
  ( IArray (bounds, numElements), unsafeAt, UArray
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_)
  , MArray (unsafeRead, unsafeWrite)
  , newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs, freeze, thaw
  , STUArray, unsafeFreeze, unsafeThaw, castSTUArray
  ) where

import Base.Array
import Base.Array.Mutable
import Data.Array.IArray
import Data.Array.MArray
import Data.Array.Unsafe
