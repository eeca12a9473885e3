{-# LANGUAGE CPP, UndecidableInstances #-}

-- | Joins the outputs of actions. Each runs before the next, but the output is not evaluated.
module Control.Monad.Trans.Writer.Strict
#include "Common.inc"

apart :: (a -> b -> c) -> (a, b) -> c
apart f (x, y) = f x y
