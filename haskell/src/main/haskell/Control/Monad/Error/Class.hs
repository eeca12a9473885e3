{-# LANGUAGE FunctionalDependencies #-}

-- | Monads that can fail with a reason, and recover.
module Control.Monad.Error.Class (MonadError (..), liftEither, Error (..)) where

import Data.Maybe (isJust)
import System.IO.Error (catchIOError)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOError IO where
  throwError = ioError
  catchError = catchIOError

instance MonadError e (Either e) where
  throwError = Left
  catchError outcome handler = either handler Right outcome

instance MonadError () Maybe where
  throwError () = Nothing
  catchError outcome handler = if isJust outcome then outcome else handler ()

-- | Reasons that can be made from a message. Older programs declare instances of it.
class Error a where
  noMsg :: a
  noMsg = strMsg ""

  strMsg :: String -> a
  strMsg _ = noMsg

instance a ~ Char => Error [a] where
  strMsg message = message

instance Error IOError where
  strMsg = userError
