{-# LANGUAGE MultiWayIf #-}

-- | Semaphores whose units are taken and given any number at a time. Tasks that wait are served in
-- the order of their coming, but one that asks for no more than is free does not wait.
module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Base.Exception (onFailure)
import Control.Concurrent.MVar
import Control.Monad (unless)
import Data.IORef

-- | No task waits between reading the state and writing it, so it needs no lock.
newtype QSemN = QSemN (IORef State)

-- | The free units, the oldest requests in order, and the others from the newest back.
data State = State !Int [Request] [Request]

-- | Its variable is filled when it is granted, or when its task gives up.
data Request = Request !Int !(MVar ())

newQSemN :: Int -> IO QSemN
newQSemN units
  | units < 0 = fail "newQSemN: Initial quantity must be non-negative"
  | otherwise = QSemN <$> newIORef (State units [] [])

waitQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore@(QSemN state) !wanted = do
  State free older newer <- readIORef state
  if wanted <= free
    then writeIORef state $! State (free - wanted) older newer
    else do
      settled <- newEmptyMVar
      writeIORef state $! State free older (Request wanted settled : newer)
      readMVar settled `onFailure` giveUp settled
  where
    giveUp settled = do
      inTime <- tryPutMVar settled ()
      unless inTime (signalQSemN semaphore wanted)

signalQSemN :: QSemN -> Int -> IO ()
signalQSemN (QSemN state) !given = do
  State free older newer <- readIORef state
  grant (free + given) older newer
  where
    grant !free [] [] = writeIORef state $! State free [] []
    grant free [] newer = grant free (reverse newer) []
    grant free older@(Request wanted settled : rest) newer = do
      isWaiting <- isEmptyMVar settled
      if
        | not isWaiting -> grant free rest newer
        | wanted <= free -> putMVar settled () >> grant (free - wanted) rest newer
        | otherwise -> writeIORef state $! State free older newer
