{-# LANGUAGE FunctionalDependencies #-}

-- | Monads that gather an output, at any depth in a stack of transformers.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Data.Bifunctor (second)

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  writer ~(x, w) = tell w >> return x

  tell :: w -> m ()
  tell w = writer ((), w)

  -- | Gives the output of an action along with its result.
  listen :: m a -> m (a, w)

  -- | Lets an action rewrite its own output.
  pass :: m (a, w -> w) -> m a

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \heard -> return (second f heard)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \x -> return (x, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(x, w) = (w, x)
  tell w = (w, ())
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)
