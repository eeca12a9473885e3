-- | Mutable arrays in 'ST'.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Base.Array (Array, UArray)
import Base.Array.Mutable (STArray (..), STUArray (..))
import Base.ST
import Data.Array.MArray

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST ((\(STArray a) -> a) <$> action)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray action = runST ((\(STUArray a) -> a) <$> action)
