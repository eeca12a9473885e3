{-# LANGUAGE CPP, UndecidableInstances #-}

-- | Passes a state from action to action. An action need not run until its result or its state is
-- wanted, so an endless loop can give an endless list.
module Control.Monad.Trans.State.Lazy
#include "Common.inc"

apart :: (a -> b -> c) -> (a, b) -> c
apart f ~(x, y) = f x y
