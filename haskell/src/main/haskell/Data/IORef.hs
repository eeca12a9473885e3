-- | Variables that actions can change. There is one thread, so every operation is atomic.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Base.Prim
import System.IO.Unsafe (unsafePerformIO)

newtype IORef a = IORef (Cells a)

-- | Two are the same if a write to one shows in the other.
instance Eq (IORef a) where
  one == other = unsafePerformIO $ do
    x <- readIORef one
    y <- readIORef other
    writeIORef one (unsafeCoerce False)
    writeIORef other (unsafeCoerce True)
    seen <- readIORef one
    writeIORef one x
    writeIORef other y
    return (unsafeCoerce seen)

newIORef :: a -> IO (IORef a)
newIORef x = newCells 1 x >>= \cells -> return $! IORef cells

readIORef :: IORef a -> IO a
readIORef (IORef cells) = readCell cells 0

writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef (IORef cells) x = writeCell cells 0 x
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
