-- | Monads in which an action can be left early, by calling what was to follow it.
module Control.Monad.Cont.Class (MonadCont (..)) where

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a
