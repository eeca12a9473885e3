{-# LANGUAGE CPP #-}

-- | Pairs.
module Data.Tuple (fst, snd, curry, uncurry, swap) where

#include "common/Pairs.hs"

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)
