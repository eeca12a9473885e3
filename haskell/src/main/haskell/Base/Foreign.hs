-- | What foreign declarations are compiled to.
--
-- An import puts each argument in its slot, makes the call, and gets the result. No other code may
-- run in between, so its arguments are evaluated first, and it is never inlined.
--
-- For C to call Haskell, the program must have left the machine by 'leave', which then gives the
-- number of a callback. So exports are served by a plain loop, as are the calls during a safe call.
module Base.Foreign
  ( putWord, putReal, putWide, putBool, putNothing
  , getWord, getReal, getWide, getBool, getCharacter, getNothing
  , callAction, callPure, callSafely, callPureSafely
  , answer, answerPure, exporting, serving, onlyServing, wrapping, addCallback, freeCallback
  ) where

import Base.Ending (reporting)
import Base.Pointer (Address (..))
import Base.Prim
import Base.Sized.Halves (Halves (..))
import Base.Task (callingC)
import Base.Waiting (Source (..), waitUntil)
import Control.Monad (unless, void, when)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

-- | Takes either type of 64 bits.
putWide :: Int -> a -> IO ()
putWide slot n
  | intBits == 32, Halves high low <- unsafeCoerce n = putWord slot low >> putWord (slot + 1) high
  | otherwise = putWord slot (unsafeCoerce n)

getWide :: Int -> IO a
getWide slot = do
  low <- getWord slot
  if intBits == 32
    then getWord (slot + 1) >>= \high -> return $! unsafeCoerce (Halves high low)
    else return (unsafeCoerce low)

putBool :: Int -> Bool -> IO ()
putBool slot truth = putWord slot (fromEnum truth)

getBool :: Int -> IO Bool
getBool slot = getWord slot >>= \n -> return $! n /= 0

getCharacter :: Int -> IO Char
getCharacter slot = do
  code <- getWord slot
  return $! unsafeChr (if lessUnsigned code 0x110000 then code else 0xFFFD)

putNothing :: Int -> () -> IO ()
putNothing _ _ = return ()

getNothing :: Int -> IO ()
getNothing _ = return ()

callSafely, callPureSafely :: Int -> IO ()
callSafely number = ifCalledBack (callingC (serve number)) (callAction number)
callPureSafely number = ifCalledBack (callingC (serve number)) (callPure number)

-- | Its number, the C function that asks for it if that can be freed, and what it does.
data Callback = Callback !Int !Int (IO ())

callbacks :: IORef [Callback]
callbacks = unsafePerformIO (newIORef [])
{-# NOINLINE callbacks #-}

addCallback :: Int -> Int -> IO () -> IO ()
addCallback number function action = modifyIORef' callbacks (Callback number function action :)

freeCallback :: Address -> IO ()
freeCallback (Address freed) = do
  kept <- filter isOther <$> readIORef callbacks
  length kept `seq` writeIORef callbacks kept
  where
    isOther (Callback _ function _) = function == 0 || function /= freed

-- | An exception cannot pass through C, so one that leaves a callback ends the program.
serve :: Int -> IO ()
serve request = do
  wanted <- leave request
  when (wanted /= 0) $ do
    (readIORef callbacks >>= find wanted) `reporting` void (leave (-1))
    serve 0
  where
    find wanted (Callback number _ action : others) =
      if number == wanted then action else find wanted others
    find _ [] = error "C has called a function after freeHaskellFunPtr"

-- | How many calls from C have yet to return.
depth :: IORef Int
depth = unsafePerformIO (newIORef 0)
{-# NOINLINE depth #-}

-- | What a callback does once it has its arguments. C has one stack, so if another task has been
-- called back meanwhile, that must return first.
answer :: (Int -> a -> IO ()) -> IO a -> IO ()
answer put action = do
  outer <- ifForking (atomicModifyIORef' depth (\n -> (n + 1, n))) (return 0)
  !result <- action
  ifForking (awaitDepth (outer + 1) >> writeIORef depth outer) (return ())
  put 0 result
  where
    awaitDepth own = isAt own >>= (`unless` (waitUntil Tasks (isAt own) >> awaitDepth own))
    isAt own = (== own) <$> readIORef depth
{-# NOINLINE answer #-}

answerPure :: (Int -> a -> IO ()) -> a -> IO ()
answerPure put result = answer put (return result)

-- | Takes a callback's number, and the rest of the program.
exporting :: Int -> IO () -> IO a -> IO a
exporting number action program = addCallback number 0 action >> program

-- | Stands for @main@ in a program that has exports, and 'onlyServing' where there is no @main@.
serving :: IO a -> IO ()
serving program = onlyServes >>= \only -> if only /= 0 then onlyServing else void program

onlyServing :: IO ()
onlyServing = serve 0

-- | Takes the number of a wrapper, and that of its first callback. Gives a C function.
wrapping :: Int -> Int -> IO () -> IO Int
wrapping wrapper first action = do
  taken <- readIORef callbacks
  let unused n = if any (\(Callback number _ _) -> number == n) taken then unused (n + 1) else n
      !free = unused first
  function <- putWord 0 (free - first) >> callAction wrapper >> getWord 0
  when (function == 0) $
    error "a wrapper has given out all its functions: free some with freeHaskellFunPtr"
  function <$ addCallback free function action
{-# NOINLINE wrapping #-}
