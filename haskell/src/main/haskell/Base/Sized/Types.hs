{-# LANGUAGE CPP #-}

-- | The eight integers of a fixed width. Each is a 'Sized' that has itself as its 'Width'.
module Base.Sized.Types where

import Base.Array.Unboxed (Unboxed)
import Base.Sized
import Base.Sized.Bits ()
import Base.Sized.Enum ()
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)

#include "../Numbers.inc"

#define SIZED(T, NAME, BITS, SIGNED) \
  NUMBER(T, (Sized T), (INTEGRAL_CLASSES, Ix, Unboxed)); \
  instance Width T where { width _ = BITS; hasSign _ = SIGNED; typeName _ = NAME }

SIZED(Int8, "Int8", 8, True)
SIZED(Int16, "Int16", 16, True)
SIZED(Int32, "Int32", 32, True)
SIZED(Int64, "Int64", 64, True)
SIZED(Word8, "Word8", 8, False)
SIZED(Word16, "Word16", 16, False)
SIZED(Word32, "Word32", 32, False)
SIZED(Word64, "Word64", 64, False)
