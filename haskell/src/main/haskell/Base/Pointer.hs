-- | Addresses, and the memory outside the heap that they lead to.
module Base.Pointer
  ( Ptr (..), FunPtr (..), StablePtr (..), Address (..)
  , nullAddress, plusAddress, minusAddress, addressBytes, isBigEndian
  , peekInteger, pokeInteger, peekReal, pokeReal, peekAddress, pokeAddress, moveBytes, setBytes
  , reallocate, release, releaseFunction, callFinaliser, callFinaliserWith
  , readErrno, writeErrno
  ) where

import Base.Finalisers (collectAndFinalise)
import Base.Prim

-- | Not a number: see 'offsetBy'.
newtype Address = Address Int
  deriving (Eq)

instance Ord Address where
  Address a <= Address b = not (lessUnsigned b a)

newtype Ptr a = Ptr Address
  deriving (Eq, Ord)

newtype FunPtr a = FunPtr Address
  deriving (Eq, Ord)

newtype StablePtr a = StablePtr Address
  deriving (Eq)

nullAddress :: Address
nullAddress = Address 0

plusAddress :: Address -> Int -> Address
plusAddress (Address at) count = Address (offsetBy at count)

minusAddress :: Address -> Address -> Int
minusAddress (Address one) (Address other) = distance one other

isBigEndian :: Bool
isBigEndian = bigEndian /= 0

-- | Each takes a width in bytes: 1, 2, 4 or that of an 'Int'. An integer is read without a sign.
peekInteger :: Address -> Int -> IO Int
peekInteger (Address at) = peekAt at

pokeInteger :: Address -> Int -> Int -> IO ()
pokeInteger (Address at) = pokeAt at

-- | The width of a real is 4 or 8.
peekReal :: Address -> Int -> IO Double
peekReal (Address at) = peekRealAt at

pokeReal :: Address -> Int -> Double -> IO ()
pokeReal (Address at) = pokeRealAt at

peekAddress :: Address -> IO Address
peekAddress (Address at) = peekAt at 0 >>= \value -> return $! Address value

pokeAddress :: Address -> Address -> IO ()
pokeAddress (Address at) (Address value) = pokeAt at 0 value

-- | To the first from the second, which may overlap it.
moveBytes :: Address -> Address -> Int -> IO ()
moveBytes (Address to) (Address from) = moveAt to from

-- | Takes the byte, and then the count.
setBytes :: Address -> Int -> Int -> IO ()
setBytes (Address at) = setAt at

-- | Gives null if there is no memory, even once garbage has given back what it holds.
reallocate :: Address -> Int -> IO Address
reallocate (Address old) count = try (2 :: Int)
  where
    try chances = do
      new <- allocateAt old count
      if new /= 0 || chances == 0
        then return $! Address new
        else ifFinalising collectAndFinalise (collect 1) >> try (chances - 1)
{-# NOINLINE reallocate #-}

release :: Address -> IO ()
release (Address at) = releaseAt at

-- | The C function that does 'release'.
releaseFunction :: Address
releaseFunction = Address addressOfRelease

-- | Calls a C function with one address, or with two.
callFinaliser :: Address -> Address -> IO ()
callFinaliser (Address function) (Address at) = callAt function 1 at 0

callFinaliserWith :: Address -> Address -> Address -> IO ()
callFinaliserWith (Address function) (Address first) (Address at) = callAt function 2 first at
