{-# LANGUAGE FunctionalDependencies #-}

-- | Monads that can fail with a reason, and recover.
module Control.Monad.Error.Class (MonadError (..), liftEither) where

import Data.Maybe (isJust)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError e (Either e) where
  throwError = Left
  catchError outcome handler = either handler Right outcome

instance MonadError () Maybe where
  throwError () = Nothing
  catchError outcome handler = if isJust outcome then outcome else handler ()
