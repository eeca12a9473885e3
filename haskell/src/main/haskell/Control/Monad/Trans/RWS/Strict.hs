{-# LANGUAGE CPP, UndecidableInstances #-}

-- | A reader, a writer and a state in one. Each action runs before the next.
module Control.Monad.Trans.RWS.Strict
#include "Common.inc"

apart :: (a -> s -> w -> b) -> (a, s, w) -> b
apart f (x, s, w) = f x s w

apartPair :: (a -> b -> c) -> (a, b) -> c
apartPair f (x, y) = f x y
