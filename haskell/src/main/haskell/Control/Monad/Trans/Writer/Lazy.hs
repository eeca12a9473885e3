{-# LANGUAGE CPP, UndecidableInstances #-}

-- | Joins the outputs of actions. An action need not run until its result or its output is wanted,
-- so an endless output can be read as it is made.
module Control.Monad.Trans.Writer.Lazy
#include "Common.inc"

apart :: (a -> b -> c) -> (a, b) -> c
apart f ~(x, y) = f x y
