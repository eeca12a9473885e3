-- | References to Haskell's values that C can hold.
--
-- The collector moves values, so such a reference is only a position in a table, disguised as an
-- address. The table is an ordinary constant, and a program that makes no reference has none.
module Foreign.StablePtr
  ( StablePtr, newStablePtr, deRefStablePtr, freeStablePtr, castStablePtrToPtr, castPtrToStablePtr
  ) where

import Base.Array (upTo)
import Base.Pointer
import Base.Prim
import Control.Monad (when)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

-- | The vacant slots are a chain. It starts at slot 0, so that no reference is null, and a slot
-- that has never been used leads to the one after it.
data Slot = Unused | Vacant !Int | forall a. Holding a

-- | Has the number of slots.
data Table = Table !Int !(Cells Slot)

references :: IORef Table
references = unsafePerformIO (newCells 1 Unused >>= \slots -> newIORef (Table 1 slots))
{-# NOINLINE references #-}

readSlot :: Int -> IO Slot
readSlot k = readIORef references >>= \(Table _ slots) -> readCell slots k

writeSlot :: Int -> Slot -> IO ()
writeSlot k !slot = readIORef references >>= \(Table _ slots) -> writeCell slots k slot

vacancyAfter :: Int -> IO Int
vacancyAfter k = readSlot k >>= \slot -> return $! case slot of
  Vacant next -> next
  _ -> k + 1

makeRoomFor :: Int -> IO ()
makeRoomFor k = do
  Table size slots <- readIORef references
  when (k == size) $ do
    more <- newCells (2 * size) Unused
    upTo size (\i -> readCell slots i >>= writeCell more i)
    writeIORef references $! Table (2 * size) more

newStablePtr :: a -> IO (StablePtr a)
newStablePtr x = do
  k <- vacancyAfter 0
  makeRoomFor k
  vacancyAfter k >>= writeSlot 0 . Vacant
  writeSlot k (Holding x)
  return $! StablePtr (plusAddress nullAddress k)

deRefStablePtr :: StablePtr a -> IO a
deRefStablePtr reference = held reference return unknown
  where unknown = error "deRefStablePtr: the pointer has been freed, or was never made"

-- | Does nothing to one that holds no value, such as a null pointer.
freeStablePtr :: StablePtr a -> IO ()
freeStablePtr reference = held reference (const vacate) (return ())
  where
    vacate = do
      vacancyAfter 0 >>= writeSlot (positionOf reference) . Vacant
      writeSlot 0 (Vacant (positionOf reference))

-- | Takes what to do with a reference's value, and what if it has none: C may hand back anything.
held :: StablePtr a -> (a -> IO b) -> IO b -> IO b
held reference use orElse = do
  Table size slots <- readIORef references
  let k = positionOf reference
  slot <- if k `lessUnsigned` size then readCell slots k else return Unused
  case slot of
    Holding x -> use (unsafeCoerce x)
    _ -> orElse

positionOf :: StablePtr a -> Int
positionOf (StablePtr address) = minusAddress address nullAddress

castStablePtrToPtr :: StablePtr a -> Ptr ()
castStablePtrToPtr (StablePtr address) = Ptr address

castPtrToStablePtr :: Ptr () -> StablePtr a
castPtrToStablePtr (Ptr address) = StablePtr address
