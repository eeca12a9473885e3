{-# LANGUAGE CPP #-}

-- | Maps from integers to values, which are left unevaluated.
module Data.IntMap.Lazy (module Base.IntMap, module Data.IntMap.Lazy) where

#define STORE lazily
#include "../../Base/IntMap/Values.inc"
