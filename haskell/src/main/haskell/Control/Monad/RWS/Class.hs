{-# LANGUAGE FunctionalDependencies #-}

-- | Monads that read an environment, gather an output and hold a state.
module Control.Monad.RWS.Class (MonadRWS, module Exports) where

import Control.Monad.Reader.Class as Exports
import Control.Monad.State.Class as Exports
import Control.Monad.Writer.Class as Exports

class (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m) => MonadRWS r w s m
  | m -> r, m -> w, m -> s
