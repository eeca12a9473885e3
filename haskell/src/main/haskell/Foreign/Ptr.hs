{-# LANGUAGE CPP #-}

-- | Addresses of data and of functions.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, minusPtr, alignPtr
  , FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr, freeHaskellFunPtr
  , IntPtr (..), ptrToIntPtr, intPtrToPtr, WordPtr (..), ptrToWordPtr, wordPtrToPtr
  ) where

import Base.Foreign (freeCallback)
import Base.Pointer
import Base.Prim (Word (..), intBits, remUnsigned)
import Data.Bits
import Data.Char (intToDigit)
import Foreign.Storable (Storable)

nullPtr :: Ptr a
nullPtr = Ptr nullAddress

castPtr :: Ptr a -> Ptr b
castPtr (Ptr address) = Ptr address

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr (Ptr address) bytes = Ptr (plusAddress address bytes)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr (Ptr one) (Ptr other) = minusAddress one other

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr p unit = if excess == 0 then p else p `plusPtr` (unit - excess)
  where excess = numberOf p `remUnsigned` unit

-- | As many of the lowest bits as an 'Int' has.
numberOf :: Ptr a -> Int
numberOf p = p `minusPtr` nullPtr

instance Show (Ptr a) where
  showsPrec _ p rest = '0' : 'x' : digits (intBits - 4)
    where
      digits from
        | from < 0 = rest
        | otherwise = intToDigit (shiftR (numberOf p) from .&. 15) : digits (from - 4)

-- Functions

nullFunPtr :: FunPtr a
nullFunPtr = FunPtr nullAddress

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr (FunPtr address) = FunPtr address

castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr (FunPtr address) = Ptr address

castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr (Ptr address) = FunPtr address

freeHaskellFunPtr :: FunPtr a -> IO ()
freeHaskellFunPtr (FunPtr address) = freeCallback address

instance Show (FunPtr a) where
  showsPrec precedence f = showsPrec precedence (castFunPtrToPtr f)

-- Addresses as numbers

#include "../Base/Numbers.inc"

INTEGRAL(IntPtr, Int)
INTEGRAL(WordPtr, Word)

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr p = IntPtr (numberOf p)

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr (IntPtr n) = nullPtr `plusPtr` n

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr p = WordPtr (Word (numberOf p))

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr (WordPtr (Word n)) = nullPtr `plusPtr` n
