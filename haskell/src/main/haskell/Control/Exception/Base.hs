-- | Raising and handling exceptions. A task can be reached from outside only where it waits, so
-- there is nothing to mask.
module Control.Exception.Base
  ( Exception (toException, fromException, displayException), SomeException (..)
    -- * The standard exceptions
  , IOException, ErrorCall (..), ArithException (..), NonTermination (..)
  , PatternMatchFail (..), RecConError (..), NoMethodError (..)
  , module Base.Exception.Others
    -- * Throwing
  , throw, throwIO, ioError, assert, evaluate, mapException, throwTo
    -- * Catching
  , catch, catchJust, handle, handleJust, try, tryJust
    -- * Cleaning up
  , bracket, bracket_, bracketOnError, finally, onException
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_
  ) where

import Base.Exception
import Base.Exception.Faults
import Base.Exception.Others
import Base.IOError (IOException)
import Base.Prim (checkpoint)
import Base.Task (throwTo)
import System.IO.Unsafe (unsafePerformIO)

assert :: Bool -> a -> a
assert holds x = if holds then x else throw (AssertionFailed "Assertion failed")

evaluate :: a -> IO a
evaluate x = checkpoint >> (return $! x) <* checkpoint

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` (throwIO . f))

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust pick action handler = action `catch` \e -> maybe (throwIO e) handler (pick e)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust pick handler action = catchJust pick action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (Right <$> action) (return . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust pick action = catchJust pick (Right <$> action) (return . Left)

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \x -> use x `finally` release x
bracketOnError acquire release use = acquire >>= \x -> use x `onException` release x

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> action `finally` after

finally :: IO a -> IO b -> IO a
finally action after = (action `onException` after) <* after

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action id
uninterruptibleMask action = action id

mask_, uninterruptibleMask_ :: IO a -> IO a
mask_ action = action
uninterruptibleMask_ = mask_
