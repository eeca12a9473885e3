{-# LANGUAGE CPP #-}

-- | The matcher that the compiler calls for string patterns.
module Base.Patterns (primMatch) where

import Base.Prim (pooled, shiftRightInt)

#include "common/Patterns.hs"

primPooled :: Int -> Int
primPooled = pooled

shiftR :: Int -> Int -> Int
shiftR = shiftRightInt
