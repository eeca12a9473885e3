-- What starter.c calls.
module Service where

import Control.Concurrent
import Control.Monad
import Data.IORef
import Flite.Board
import Foreign hiding (void)
import System.Exit
import System.IO.Unsafe

history :: IORef [Int]
history = unsafePerformIO (newIORef [])
{-# NOINLINE history #-}

foreign export ccall remember :: Int -> IO Int
remember n = do
  modifyIORef' history (\old -> let new = take 10 (n : old) in length new `seq` new)
  sum <$> readIORef history

foreign export ccall "divide" div :: Int -> Int -> Int

foreign export ccall quit :: Int -> IO ()
quit = exitWith . ExitFailure

foreign export ccall hoard :: Int -> Int
hoard n = let all = [1 .. n] in length all + sum all

foreign import ccall unsafe "call_back" carelessly :: IO ()
foreign export ccall careless :: IO ()
careless = carelessly

-- Blocks of many sizes come and go, while the heap around them is collected.
foreign export ccall churn :: Int -> IO Bool
churn rounds = foldM turn [] [1 .. rounds] >>= fmap and . mapM retire
  where
    turn live n = do
      let size = 1 + n * 37 `mod` 700
          (kept, old) = splitAt (n `mod` 7) live
      block <- mallocBytes size
      fillBytes block (fromIntegral n) size
      areIntact <- mapM retire old
      unless (and areIntact) (error "a block has changed")
      return ((block, size, fromIntegral n :: Word8) : kept)
    retire (block, size, byte) = do
      let compareAt ok at = (\b -> ok && b == byte) <$!> peekElemOff block at
      isIntact <- foldM compareAt True [0 .. size - 1]
      isIntact <$ free block

foreign export ccall "take_block" mallocBytes :: Int -> IO (Ptr ())
foreign export ccall "give_block" free :: Ptr () -> IO ()

foreign export ccall "count_presses" countPresses :: IO ()
countPresses = void . forkIO . forever $ do
  awaitInterrupt (interrupt "push button")
  modifyPort (port "count") (+ 1)

foreign export ccall nap :: Int -> IO Word64
nap time = threadDelay time >> microseconds
