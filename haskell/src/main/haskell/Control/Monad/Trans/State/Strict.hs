{-# LANGUAGE CPP, UndecidableInstances #-}

-- | Passes a state from action to action. Each runs before the next, but the state itself is not
-- evaluated.
module Control.Monad.Trans.State.Strict
#include "Common.inc"

apart :: (a -> b -> c) -> (a, b) -> c
apart f (x, y) = f x y
