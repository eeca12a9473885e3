-- | Variables that are empty or full, on which tasks wait in order of arrival.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar
  , tryTakeMVar, tryPutMVar, tryReadMVar, isEmptyMVar
  , withMVar, withMVarMasked, modifyMVar, modifyMVar_, modifyMVarMasked, modifyMVarMasked_
  ) where

import Base.Exception (onFailure, releasing, throwIO)
import Base.Exception.Others (BlockedIndefinitelyOnMVar (..))
import Base.Prim (abort, checkpoint, ifForking)
import Base.Task (ThreadId, waitIn, wake)
import Base.Task.Ring
import Data.IORef
import Data.Maybe (isNothing)

data MVar a = MVar !(IORef (Maybe a)) !(Ring (Waiter a))

-- | Those of a full variable all put. A value is handed straight to its task, so none can barge in.
data Waiter a = Taker !(IORef a) ThreadId | Reader !(IORef a) ThreadId | Putter a ThreadId

instance Eq (MVar a) where
  MVar one _ == MVar other _ = one == other

newEmptyMVar :: IO (MVar a)
newEmptyMVar = holding Nothing

newMVar :: a -> IO (MVar a)
newMVar x = holding (Just x)

holding :: Maybe a -> IO (MVar a)
holding x = do
  contents <- newIORef x
  waiters <- newRing
  return $! MVar contents waiters

takeMVar, readMVar :: MVar a -> IO a
takeMVar it@(MVar _ waiters) = tryTakeMVar it >>= maybe (receive (pushBack waiters) Taker) return
readMVar it@(MVar _ waiters) = tryReadMVar it >>= maybe (receive (pushFront waiters) Reader) return

receive :: (Waiter a -> IO (Place b)) -> (IORef a -> ThreadId -> Waiter a) -> IO a
receive join waiter = do
  slot <- newIORef abort
  block (join . waiter slot)
  readIORef slot

block :: (ThreadId -> IO (Place a)) -> IO ()
block join = ifForking (waitIn join) (throwIO BlockedIndefinitelyOnMVar)

putMVar :: MVar a -> a -> IO ()
putMVar it@(MVar _ waiters) x = do
  isDone <- tryPutMVar it x
  if isDone then return () else block (pushBack waiters . Putter x)

tryTakeMVar, tryReadMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar contents waiters) = readIORef contents >>= traverse (<$ (first waiters >>= next))
  where
    next (Just (Putter x task)) = writeIORef contents (Just x) >> wake task
    next _ = writeIORef contents Nothing
tryReadMVar (MVar contents _) = readIORef contents

tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar it@(MVar contents waiters) x = do
  hasRoom <- isEmptyMVar it
  if hasRoom then True <$ fill <* checkpoint else return False
  where
    fill = first waiters >>= hand
    hand (Just (Taker slot task)) = writeIORef slot x >> wake task
    hand (Just (Reader slot task)) = writeIORef slot x >> wake task >> fill
    hand _ = writeIORef contents (Just x)

first :: Ring a -> IO (Maybe a)
first waiters = ifForking (pop waiters) (return Nothing)

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar it = tryReadMVar it >>= \x -> return $! isNothing x

swapMVar :: MVar a -> a -> IO a
swapMVar it new = takeMVar it <* putMVar it new

withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar it action = takeMVar it >>= \x -> action x `releasing` putMVar it x
withMVarMasked = withMVar

modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar it action = do
  old <- takeMVar it
  (new, result) <- (action old >>= \pair -> return $! pair) `onFailure` putMVar it old
  result <$ putMVar it new
modifyMVarMasked = modifyMVar

modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ it action = takeMVar it >>= \old -> action old `onFailure` putMVar it old >>= putMVar it
modifyMVarMasked_ = modifyMVar_
