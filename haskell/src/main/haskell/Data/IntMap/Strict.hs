{-# LANGUAGE CPP #-}

-- | The maps of "Data.IntMap.Lazy", with functions that evaluate each value before they store it.
module Data.IntMap.Strict (module Base.IntMap, module Data.IntMap.Strict) where

#define STORE strictly
#include "../../Base/IntMap/Values.inc"
