-- | Tasks, and their scheduler.
--
-- A task runs until it waits. To wait is to leave word somewhere, as in an MVar's queue, and to
-- suspend oneself; whoever finds that word wakes the task. Those that are awake run in turn. After
-- each round the scheduler asks about time and devices, and sleeps if that wakes no one.
--
-- A program that never forks has no scheduler, and its one task waits by other means.
module Base.Task
  ( ThreadId, taskNumber, runTasks, forkTask, myThreadId, wait, waitIn, wake, yield, throwTo
  , interrupt, callingC
  ) where

import Base.Ending (apart)
import Base.Exception
import Base.IO (run)
import Base.Prim
import Base.Task.Ring
import Base.Time (wakeSleepers)
import Base.Waiting (Source (..), poll, rest, waitUntil, wakePollers)
import Control.Monad (void, when)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

data ThreadId = Task {taskNumber :: !Int, holder :: !(Cells (Done ())), state :: !(IORef State)}

instance Eq ThreadId where
  a == b = taskNumber a == taskNumber b

instance Ord ThreadId where
  compare a b = compare (taskNumber a) (taskNumber b)

instance Show ThreadId where
  showsPrec _ task = showString "ThreadId " . shows (taskNumber task)

data State
  = Running
  | -- | With the action that takes back its word.
    Waiting (IO ())
  | -- | Likewise, but for a thunk that another task is evaluating.
    Stuck (IO ())
  | -- | With its place among those that are ready.
    Awake !(Place (Maybe ThreadId))
  | -- | Awake, and to do this before it goes on.
    Interrupted (IO ())
  | -- | Likewise, but it was stuck, and so has no code of ours to do that.
    Doomed (IO ())
  | Finished

-- | The tasks that are awake, and 'Nothing' at the end of the round.
ready :: Ring (Maybe ThreadId)
ready = unsafePerformIO newRing
{-# NOINLINE ready #-}

running :: IORef ThreadId
running = unsafePerformIO (Task 0 <$> newCells 1 (Done ()) <*> newIORef Running >>= newIORef)
{-# NOINLINE running #-}

taskCount :: IORef Int
taskCount = unsafePerformIO (newIORef 0)
{-# NOINLINE taskCount #-}

myThreadId :: IO ThreadId
myThreadId = readIORef running

start :: IO () -> IO ThreadId
start action = do
  number <- readIORef taskCount
  writeIORef taskCount $! number + 1
  ref <- newIORef Running
  let whole = action >> checkpoint >> writeIORef ref Finished
  cell <- IO (\world -> run (newCells 1 (run whole world)) world)
  let !task = Task number cell ref
  task <$ wake task
{-# NOINLINE start #-}

forkTask :: IO () -> IO ThreadId
forkTask action = start (apart action)

-- | Runs the main task, and the others until that has ended.
runTasks :: IO () -> IO ()
runTasks program = start program >>= \main -> endRound >> schedule main
  where
    endRound = void (pushBack ready Nothing)
    schedule main = do
      next <- pop ready
      case next of
        Just (Just task) -> continue task
        _ -> look main >> endRound
      now <- readIORef (state main)
      case now of
        Finished -> return ()
        _ -> schedule main

continue :: ThreadId -> IO ()
continue task = do
  writeIORef running task
  before <- readIORef (state task)
  case before of
    Interrupted _ -> return ()
    Doomed failing -> do
      setState task Running
      inspect failing (handOn . unsafeCoerce) (handOn . pure)
    _ -> setState task Running
  resume (holder task) >> endText
  now <- readIORef (state task)
  case now of
    Running -> poll Tasks ((== 0) <$> isStuck (holder task)) task >>= setState task . Stuck
    _ -> return ()
  where
    handOn :: [SomeException] -> IO () -> IO ()
    handOn failure _ = setThrown failure

-- | Wakes those whose time or event has come. If none could ever wake, the main task is told.
look :: ThreadId -> IO ()
look main = do
  wakePollers
  untilNext <- ifDelaying wakeSleepers (return (-1))
  isIdle <- isEmpty ready
  when isIdle $ rest untilNext $ \complaint -> do
    now <- readIORef (state main)
    case now of
      Waiting leaving -> rouse main leaving (Interrupted complaint)
      Stuck leaving -> leaving >> wake main
      _ -> return ()

rouse :: ThreadId -> IO () -> State -> IO ()
rouse task leaving next = leaving >> wake task >> setState task next

setState :: ThreadId -> State -> IO ()
setState task now = writeIORef (state task) $! now

-- | Suspends this task, having left word. That action gives the one that takes the word back.
wait :: (ThreadId -> IO (IO ())) -> IO ()
wait leaveWord = do
  task <- myThreadId
  leaveWord task >>= setState task . Waiting
  errno <- readErrno
  suspend >> writeErrno errno
  now <- readIORef (state task)
  case now of
    Interrupted action -> setState task Running >> action
    _ -> return ()
{-# NOINLINE wait #-}

waitIn :: (ThreadId -> IO (Place a)) -> IO ()
waitIn join = wait (fmap remove . join)

wake :: ThreadId -> IO ()
wake task = pushBack ready (Just task) >>= setState task . Awake
{-# NOINLINE wake #-}

yield :: IO ()
yield = ifForking (waitIn (pushBack ready . Just)) (return ())

throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo task e = interrupt task (throwIO e)

-- | Has a task do something that fails. One that is awake runs on until it next waits, so it cannot
-- lose what it has just been handed, or miss the handler that it starts with. We take our turn
-- straight after it, before another can wake it again.
interrupt :: ThreadId -> IO () -> IO ()
interrupt task failing = do
  now <- readIORef (state task)
  isBeneathC <- isInC
  case now of
    Running -> failing
    _ | isBeneathC -> waitUntil Tasks (not <$> isInC) >> interrupt task failing
    Waiting leaving -> rouse task leaving (Interrupted failing)
    Stuck leaving -> rouse task leaving (Doomed failing)
    Awake place -> waitIn (insertAfter place . Just) >> interrupt task failing
    Finished -> return ()
    _ -> yield >> interrupt task failing
  where
    isInC = ifCalledBack (elem task <$> readIORef callers) (return False)

-- | The tasks that are in a call of C, the innermost call first.
callers :: IORef [ThreadId]
callers = unsafePerformIO (newIORef [])
{-# NOINLINE callers #-}

-- | An exception cannot pass through C, so whoever throws one waits until the call has returned.
callingC :: IO () -> IO ()
callingC call = ifThrowingTo (enter >> call >> modifyIORef' callers (drop 1)) call
  where
    enter = myThreadId >>= \task -> modifyIORef' callers (task :)
