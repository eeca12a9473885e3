{-# LANGUAGE CPP #-}

-- | C's arithmetic types. Those that are as wide as a pointer hold an 'Int' or a 'Word', so that
-- they follow the target.
module Foreign.C.Types where

import Data.Bits (Bits, FiniteBits)
import Data.Int
import Data.Word
import Foreign.Storable (Storable)

#include "../../Base/Numbers.inc"

INTEGRAL(CBool, Word8)
INTEGRAL(CChar, Int8)
INTEGRAL(CSChar, Int8)
INTEGRAL(CUChar, Word8)
INTEGRAL(CShort, Int16)
INTEGRAL(CUShort, Word16)
INTEGRAL(CInt, Int32)
INTEGRAL(CUInt, Word32)
INTEGRAL(CWchar, Int32)
INTEGRAL(CSigAtomic, Int32)
INTEGRAL(CLLong, Int64)
INTEGRAL(CULLong, Word64)
INTEGRAL(CIntMax, Int64)
INTEGRAL(CUIntMax, Word64)

INTEGRAL(CLong, Int)
INTEGRAL(CULong, Word)
INTEGRAL(CPtrdiff, Int)
INTEGRAL(CSize, Word)
INTEGRAL(CIntPtr, Int)
INTEGRAL(CUIntPtr, Word)

#define TIME(T, BASE) NUMBER(T, BASE, (Eq, Ord, Enum, Num, Real, Storable))

TIME(CClock, Int)
TIME(CTime, Int64)
TIME(CUSeconds, Word32)
TIME(CSUSeconds, Int)

#define FLOATING(T, BASE) \
  NUMBER(T, BASE, (Eq, Ord, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat, Storable))

FLOATING(CFloat, Float)
FLOATING(CDouble, Double)

-- Types that are only pointed to

data CFile
data CFpos
data CJmpBuf
