-- | A transformer adds one effect to any monad, and keeps the actions that the monad had.
module Control.Monad.Trans.Class (MonadTrans (..)) where

class MonadTrans t where
  lift :: Monad m => m a -> t m a
