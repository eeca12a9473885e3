-- | All of "Control.Exception.Base", and handlers for several types at once.
module Control.Exception
  ( module Control.Exception.Base, Handler (..), catches, interruptible, allowInterrupt
  ) where

import Base.Exception (recover)
import Control.Exception.Base hiding (FixIOException (..))

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = recover action (\e -> foldr (offer e) (throwIO e) handlers)
  where
    offer e (Handler handler) others = maybe others handler (fromException e)

interruptible :: IO a -> IO a
interruptible action = action

allowInterrupt :: IO ()
allowInterrupt = return ()
