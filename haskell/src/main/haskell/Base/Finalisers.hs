-- | Actions that run once something has died.
--
-- The collector only notes a death. The finalisers run later, as part of the program: when it has
-- made enough new ones to pay for the search, asks for a collection, lacks memory, or ends.
module Base.Finalisers
  ( Watched, watch, addFinaliser, finalise, touch, keeping, weigh, collectAndFinalise, finaliseAll
  ) where

import Base.Ending (apart)
import Base.Exception (ensuring)
import Base.Prim
import Control.Monad (unless)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

-- | It is alive while its cells are.
data Watched = Watched !(Cells ()) !(IORef [IO ()])

data Watcher = Watcher !(Cells ()) !(IORef [IO ()])

-- | The newest first.
watchers :: IORef [Watcher]
watchers = unsafePerformIO (newIORef [])
{-# NOINLINE watchers #-}

-- | How many more may be made before the next search for the dead.
untilSearch :: IORef Int
untilSearch = unsafePerformIO (newIORef 0)
{-# NOINLINE untilSearch #-}

-- | The bytes that have been weighed since the last collection that we asked for.
weight :: IORef Int
weight = unsafePerformIO (newIORef 0)
{-# NOINLINE weight #-}

watch :: IO Watched
watch = do
  left <- readIORef untilSearch
  if left > 0 then writeIORef untilSearch $! left - 1 else finaliseDead
  actions <- newIORef []
  subject <- newCells 1 ()
  watcher <- newCells 3 ()
  startWatching watcher subject
  modifyIORef' watchers (Watcher watcher actions :)
  return (Watched subject actions)
{-# NOINLINE watch #-}

-- | Those of one thing run once, the newest first.
addFinaliser :: Watched -> IO () -> IO ()
addFinaliser it@(Watched _ actions) action = modifyIORef' actions (action :) >> touch it

finalise :: Watched -> IO ()
finalise it@(Watched _ actions) = touch it >> runAll actions

runAll :: IORef [IO ()] -> IO ()
runAll actions = readIORef actions >>= \each -> writeIORef actions [] >> sequence_ each

-- | A failure here has nothing to do with what the program was doing, so it is only reported.
runUnasked :: IORef [IO ()] -> IO ()
runUnasked actions = apart (runAll actions)
{-# NOINLINE runUnasked #-}

-- | Keeps it alive until here.
touch :: Watched -> IO ()
touch (Watched subject _) = writeCell subject 0 ()

-- | Keeps it alive during an action. If that could only fail or loop, the optimiser would drop a
-- plain 'touch' after it.
keeping :: Watched -> IO a -> IO a
keeping it action = action `ensuring` touch it

-- | Says that so many more bytes outside the heap wait for a finaliser. The collector cannot see
-- them, and might not run before they had filled the memory.
weigh :: Int -> IO ()
weigh bytes = do
  earlier <- readIORef weight
  living <- readIORef untilSearch
  if bytes < 0x1000000 + 256 * min living 0x100000 - earlier
    then writeIORef weight $! earlier + bytes
    else collectAndFinalise

collectAndFinalise :: IO ()
collectAndFinalise = writeIORef weight 0 >> collect 1 >> finaliseDead

finaliseDead :: IO ()
finaliseDead = readIORef watchers >>= sort 0 [] []
  where
    sort !count living dead [] = do
      writeIORef watchers $! reverse living
      writeIORef untilSearch $! count + 8
      mapM_ runUnasked dead
    sort count living dead (it@(Watcher watcher actions) : rest) = do
      alive <- isAlive watcher
      if alive /= 0
        then sort (count + 1) (it : living) dead rest
        else sort count living (actions : dead) rest
{-# NOINLINE finaliseDead #-}

finaliseAll :: IO ()
finaliseAll = do
  left <- readIORef watchers
  writeIORef watchers []
  mapM_ (\(Watcher _ actions) -> runUnasked actions) left
  unless (null left) finaliseAll
