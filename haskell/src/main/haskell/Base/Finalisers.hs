-- | Actions that run once something has died.
--
-- The collector only notes a death. The finalisers run later, as part of the program: when it next
-- makes one, asks for a collection, cannot allocate outside the heap, or ends.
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

-- | Watches something that is dead already, and so tells when there has been a collection.
canary :: IORef (Cells ())
canary = unsafePerformIO (newCanary >>= newIORef)
{-# NOINLINE canary #-}

newCanary :: IO (Cells ())
newCanary = newCells 1 () >>= newWatcher

newWatcher :: Cells () -> IO (Cells ())
newWatcher subject = newCells 3 () >>= \watcher -> watcher <$ startWatching watcher subject

-- | How many more must be made to pay for another search for the dead: an eighth of the living.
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
  isEarly <- (/= 0) <$> (readIORef canary >>= isAlive)
  if left > 0 then writeIORef untilSearch $! left - 1 else unless isEarly finaliseDead
  actions <- newIORef []
  subject <- newCells 1 ()
  watcher <- newWatcher subject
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
  eighth <- readIORef untilSearch
  if bytes < 0x1000000 + 2048 * min eighth 0x20000 - earlier
    then writeIORef weight $! earlier + bytes
    else collectAndFinalise

collectAndFinalise :: IO ()
collectAndFinalise = writeIORef weight 0 >> collect 1 >> finaliseDead

finaliseDead :: IO ()
finaliseDead = do
  newCanary >>= writeIORef canary
  all' <- readIORef watchers
  writeIORef watchers [] >> sort 0 [] [] all'
  where
    sort !count living dead [] = do
      writeIORef watchers $! reverse living
      writeIORef untilSearch $! shiftRightInt count 3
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
