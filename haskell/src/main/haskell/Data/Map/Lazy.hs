{-# LANGUAGE CPP #-}

-- | Maps from ordered keys to values, which are left unevaluated.
module Data.Map.Lazy (module Base.Map, module Data.Map.Lazy) where

#define STORE lazily
#include "../../Base/Map/Values.inc"
