-- | Variables that actions can change. No task is ever pre-empted, so every operation is atomic.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Base.Prim

newtype IORef a = IORef (Cells a)

instance Eq (IORef a) where
  IORef one == IORef other = sameCells one other /= 0

newIORef :: a -> IO (IORef a)
newIORef x = newCells 1 x >>= \cells -> return $! IORef cells

readIORef :: IORef a -> IO a
readIORef (IORef cells) = readCell cells 0

-- | A handler sees the write, even if the fault is in a value that is sure to be needed after it.
writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef (IORef cells) x = writeCell cells 0 x >> ifCatching checkpoint (return ())
atomicWriteIORef = writeIORef

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \x -> writeIORef ref (f x)
modifyIORef' ref f = readIORef ref >>= \x -> writeIORef ref $! f x

-- | Evaluates the pair, but neither of its halves.
atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  old <- readIORef ref
  case f old of (new, result) -> result <$ writeIORef ref new

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref f = do
  old <- readIORef ref
  case f old of (!new, !result) -> result <$ writeIORef ref new
