-- | Throwing and catching.
--
-- The linker finds out whether a program reaches 'recover'. If it does not, nothing can be caught,
-- and to throw is only to report and stop. So a program without handlers holds no code for them.
module Base.Exception
  ( Exception (..), SomeException (..), throw, throwIO, recover, catch, onException
  , releasing, onFailure, ensuring, inspect
  ) where

import Base.Ending (reportError, stop)
import Base.Exception.Faults (fromFault)
import Base.IO (run)
import Base.Prim
import Base.Typeable (Typeable, cast)
import System.IO.Unsafe (unsafePerformIO)

data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  toException = SomeException

  fromException :: SomeException -> Maybe e
  fromException (SomeException e) = cast e

  displayException :: e -> String
  displayException = show

  -- | Prepares for the 'stop' that follows if nothing catches it. Programs do not see this method.
  report :: e -> IO ()
  report e = reportError "" (show e)

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e
  report (SomeException e) = report e

throw :: Exception e => e -> a
throw e = unsafePerformIO (raise e)

-- | Unlike 'throw', it cannot be overtaken by a fault in what would have been evaluated later.
throwIO :: Exception e => e -> IO a
throwIO e = checkpoint >> raise e

raise :: Exception e => e -> IO a
raise e = ifCatching (setThrown [toException e]) (report e) >> stop

-- | Catches every exception. The handler runs after the attempt, and so may loop without end.
recover :: IO a -> (SomeException -> IO a) -> IO a
recover action handler =
  inspect action (\position _ -> handler (fromFault position)) (\e _ -> handler e)

-- | Runs an action. If that fails, one of the handlers gets the position of the fault's message or
-- the exception, and an action that fails in the same way. Unlike 'recover', this does not make the
-- program one that catches.
inspect :: IO a -> (Int -> IO a -> IO a) -> (SomeException -> IO a -> IO a) -> IO a
inspect action onFault onThrow = do
  endText
  result <- IO (\world -> Done (run action world))
  outcome <- attempt result
  let again = IO (\_ -> result)
  if tagOf outcome < 0
    then onFault (unsafeCoerce outcome) again
    else case unsafeCoerce outcome of
      [] -> again
      e : _ -> onThrow e again

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = recover action (\e -> maybe (throwIO e) handler (fromException e))

onException :: IO a -> IO b -> IO a
onException action cleanUp = recover action (\e -> cleanUp >> throwIO e)

-- | The library's own @finally@ and @onException@, for what only the program itself could miss. It
-- can go on after a failure if it has a handler, or another task.
releasing, onFailure :: IO a -> IO () -> IO a
releasing action release = (action `onFailure` release) <* release
onFailure action cleanUp = ifCatching watched (ifForking watched action)
  where
    watched = action `beforeFailing` cleanUp

-- | Like 'releasing', but even where a failure ends the program.
ensuring, beforeFailing :: IO a -> IO () -> IO a
ensuring action release = (action `beforeFailing` release) <* release
beforeFailing action cleanUp = inspect action (const (cleanUp >>)) (const (cleanUp >>))
