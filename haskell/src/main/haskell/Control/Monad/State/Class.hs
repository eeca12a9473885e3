{-# LANGUAGE FunctionalDependencies #-}

-- | Monads that hold a state, at any depth in a stack of transformers.
module Control.Monad.State.Class (MonadState (..), gets, modify, modify') where

class Monad m => MonadState s m | m -> s where
  get :: m s
  get = state (\s -> (s, s))

  put :: s -> m ()
  put s = state (const ((), s))

  state :: (s -> (a, s)) -> m a
  state step = get >>= \s -> let (x, next) = step s in put next >> return x

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s
