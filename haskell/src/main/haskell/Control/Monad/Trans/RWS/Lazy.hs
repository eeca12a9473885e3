{-# LANGUAGE CPP, UndecidableInstances #-}

-- | A reader, a writer and a state in one. An action need not run until something of it is wanted.
module Control.Monad.Trans.RWS.Lazy
#include "Common.inc"

apart :: (a -> s -> w -> b) -> (a, s, w) -> b
apart f ~(x, s, w) = f x s w

apartPair :: (a -> b -> c) -> (a, b) -> c
apartPair f ~(x, y) = f x y
