-- | The clock, and the tasks that sleep.
module Base.Time (microseconds, delay, wakeSleepers) where

import Base.Prim
import Base.Task (ThreadId, wait, wake, yield)
import Control.Monad (when)
import Data.Bits
import Data.IORef
import Data.Word
import System.IO.Unsafe (unsafePerformIO)

-- | The time since some moment before the program began. It never goes back.
microseconds :: IO Word64
microseconds = do
  present <- hasClock
  when (present == 0) (error "there is no clock: give one to flite_connect")
  low <- clockLow
  high <- clockHigh
  return $! shiftL (fromIntegral high) 32 .|. fromIntegral (fromIntegral low :: Word32)
{-# NOINLINE microseconds #-}

-- | A skew heap, by the time to wake and then by order of arrival. A sleeper that has been woken
-- early leaves its entry empty.
data Sleepers = None | Sleeper !Word64 !Int !(IORef (Maybe ThreadId)) !Sleepers !Sleepers

merge :: Sleepers -> Sleepers -> Sleepers
merge None other = other
merge one None = one
merge one@(Sleeper time order task left right) other@(Sleeper time' order' _ _ _)
  | time < time' || time == time' && order - order' < 0 =
      Sleeper time order task (merge right other) left
  | otherwise = merge other one

sleepers :: IORef Sleepers
sleepers = unsafePerformIO (newIORef None)
{-# NOINLINE sleepers #-}

arrivals :: IORef Int
arrivals = unsafePerformIO (newIORef 0)
{-# NOINLINE arrivals #-}

delay :: Int -> IO ()
delay span'
  | span' <= 0 = yield
  | otherwise = do
      now <- microseconds
      let !time = now + fromIntegral span'
      ifForking (wait (enrol time)) (sleepUntil time)

enrol :: Word64 -> ThreadId -> IO (IO ())
enrol time task = do
  order <- readIORef arrivals
  writeIORef arrivals $! order + 1
  entry <- newIORef (Just task)
  modifyIORef' sleepers (merge (Sleeper time order entry None None))
  return (writeIORef entry Nothing >> ifThrowingTo noteEmpty (return ()))

-- | How many more entries may be emptied before the heap is made again without them.
untilPurge :: IORef Int
untilPurge = unsafePerformIO (newIORef 0)
{-# NOINLINE untilPurge #-}

noteEmpty :: IO ()
noteEmpty = do
  left <- readIORef untilPurge
  if left > 0 then writeIORef untilPurge $! left - 1 else readIORef sleepers >>= purge 0 None . pure
  where
    purge !count !kept [] = writeIORef sleepers kept >> writeIORef untilPurge count
    purge count kept (None : rest) = purge count kept rest
    purge count kept (Sleeper time order entry one other : rest) = do
      task <- readIORef entry
      let goOn n heap = purge n heap (one : other : rest)
      if null task
        then goOn count kept
        else goOn (count + 1) (merge (Sleeper time order entry None None) kept)

sleepUntil :: Word64 -> IO ()
sleepUntil time = do
  now <- microseconds
  when (now < time) (sleep (between now time) 0 >> sleepUntil time)

-- | A long sleep is taken in parts, each of which fits an 'Int'.
between :: Word64 -> Word64 -> Int
between now time = fromIntegral (min (time - now) 0x10000000)

-- | Wakes those whose time has come, and gives the microseconds until the next one's, or -1.
wakeSleepers :: IO Int
wakeSleepers = readIORef sleepers >>= from
  where
    from None = return (-1)
    from (Sleeper time _ entry left right) = do
      now <- microseconds
      task <- readIORef entry
      if now < time && not (null task)
        then return $! between now time
        else (writeIORef sleepers $! merge left right) >> mapM_ wake task >> wakeSleepers
