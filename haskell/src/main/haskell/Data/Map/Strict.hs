{-# LANGUAGE CPP #-}

-- | The maps of "Data.Map.Lazy", with functions that evaluate each value before they store it.
module Data.Map.Strict (module Base.Map, module Data.Map.Strict) where

#define STORE strictly
#include "../../Base/Map/Values.inc"
