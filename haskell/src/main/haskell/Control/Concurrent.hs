-- | Tasks. Each runs until it waits or yields, on the one processor.
module Control.Concurrent
  ( ThreadId, myThreadId, forkIO, forkFinally, forkIOWithUnmask, killThread, throwTo
  , yield, threadDelay
  , forkOn, forkOnWithUnmask, getNumCapabilities, setNumCapabilities, threadCapability
  , rtsSupportsBoundThreads, isCurrentThreadBound, runInUnboundThread
  , module Control.Concurrent.Chan, module Control.Concurrent.MVar
  , module Control.Concurrent.QSem, module Control.Concurrent.QSemN
  ) where

import Base.Ending (stop)
import Base.Prim (ifCatching, setExitCode)
import Base.Task
import Base.Time (delay)
import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Control.Exception

-- | If the task fails, that is reported on standard error, unless it was killed or deadlocked.
forkIO :: IO () -> IO ThreadId
forkIO action = forkTask (ifCatching (handleJust expected return action) action)
  where
    expected e
      | Just ThreadKilled <- fromException e = Just ()
      | Just BlockedIndefinitelyOnMVar <- fromException e = Just ()
      | otherwise = Nothing

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action afterwards = forkIO (try action >>= afterwards)

forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask action = forkIO (action id)

-- | Where nothing could catch the exception, a forked task ends as quietly as by an exit code.
killThread :: ThreadId -> IO ()
killThread task
  | taskNumber task == 0 = throwTo task ThreadKilled
  | otherwise = interrupt task (ifCatching (throwIO ThreadKilled) (setExitCode 3 >> stop))

threadDelay :: Int -> IO ()
threadDelay = delay

forkOn :: Int -> IO () -> IO ThreadId
forkOn _ = forkIO

forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask _ = forkIOWithUnmask

getNumCapabilities :: IO Int
getNumCapabilities = return 1

setNumCapabilities :: Int -> IO ()
setNumCapabilities _ = return ()

threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability _ = return (0, False)

rtsSupportsBoundThreads :: Bool
rtsSupportsBoundThreads = False

isCurrentThreadBound :: IO Bool
isCurrentThreadBound = return False

runInUnboundThread :: IO a -> IO a
runInUnboundThread action = action
