-- | Waiting for what must be asked about: input, an interrupt, or another task's progress.
module Base.Waiting (Source (..), waitUntil, poll, wakePollers, rest, getByte, consoleIsReady) where

import Base.Exception (throwIO)
import Base.Exception.Others (BlockedIndefinitelyOnMVar (..))
import Base.Prim
import Base.Task (ThreadId, wait, wake)
import Base.Task.Ring
import Control.Monad (unless, when)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

-- | What could make a condition true.
data Source = Tasks | Console | Device

data Poller = Poller !Source (IO Bool) ThreadId

pollers :: Ring Poller
pollers = unsafePerformIO newRing
{-# NOINLINE pollers #-}

-- | Returns when the condition has just been found true, by a test that may also consume something.
waitUntil :: Source -> IO Bool -> IO ()
waitUntil source condition = condition >>= (`unless` ifForking (wait (poll source condition)) alone)
  where
    alone = sleepOn [source] (-1) id >> waitUntil source condition

-- | Has a task woken once a condition holds, and gives the action that cancels that.
poll :: Source -> IO Bool -> ThreadId -> IO (IO ())
poll source condition task = remove <$> pushBack pollers (Poller source condition task)

wakePollers :: IO ()
wakePollers = visit pollers $ \place (Poller _ condition task) ->
  condition >>= (`when` (remove place >> wake task))

-- | For when no task is awake. Takes the microseconds until one's time comes, or -1.
rest :: Int -> (IO () -> IO ()) -> IO ()
rest untilNext giveUp = do
  sources <- newIORef []
  visit pollers (\_ (Poller source _ _) -> modifyIORef' sources (source :))
  readIORef sources >>= \awaited -> sleepOn awaited untilNext giveUp

-- | If nothing could end the sleep, it hands on an action that fails and says so.
sleepOn :: [Source] -> Int -> (IO () -> IO ()) -> IO ()
sleepOn sources untilNext giveUp = hasInterrupts >>= decide
  where
    !wantsInput = not (null [() | Console <- sources])
    !wantsDevice = not (null [() | Device <- sources])
    decide interrupts
      | untilNext >= 0 || wantsInput || wantsDevice && interrupts /= 0 =
          sleep untilNext (fromEnum wantsInput)
      | wantsDevice = giveUp (checkpoint >> error "the interrupt that is awaited cannot come here")
      | otherwise = giveUp (throwIO BlockedIndefinitelyOnMVar)

-- | The next byte of a file, or -1. Other tasks run while the console has none.
getByte :: Int -> IO Int
getByte file = ifForking (when (file == 0) awaitInput >> demandByte file) (demandByte file)

-- | Another task may take the input that has woken this one.
awaitInput :: IO ()
awaitInput = consoleIsReady >>= (`unless` (waitUntil Console consoleIsReady >> awaitInput))

consoleIsReady :: IO Bool
consoleIsReady = (/= 0) <$> hasInput
