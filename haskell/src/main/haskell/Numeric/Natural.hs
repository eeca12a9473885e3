-- | Whole numbers of any size that are never negative. One that would be is an underflow.
module Numeric.Natural (Natural) where

import Base.Arithmetic
import Base.Ix
import Base.Prim
import Data.Bits

newtype Natural = Natural Integer deriving (Eq, Ord, Real)

instance Num Natural where
  Natural a + Natural b = Natural (a + b)
  Natural a - Natural b = fromInteger (a - b)
  Natural a * Natural b = Natural (a * b)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then underflowError else Natural n

instance Integral Natural where
  quot (Natural a) (Natural b) = Natural (quot a b)
  rem (Natural a) (Natural b) = Natural (rem a b)
  quotRem (Natural a) (Natural b) = case quotRem a b of (q, r) -> (Natural q, Natural r)
  div = quot
  mod = rem
  divMod = quotRem
  toInteger (Natural n) = n
  commonDivisor (Natural a) (Natural b) = Natural (gcd a b)

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n
    | n < 0 = errorWithoutStackTrace "toEnum: unexpected negative Int"
    | otherwise = fromInt n
  fromEnum (Natural n)
    | fromEnum n < 0 = errorWithoutStackTrace "fromEnum: out of Int range"
    | otherwise = fromEnum n
  enumFrom (Natural from) = map Natural [from ..]
  enumFromTo (Natural from) (Natural to) = map Natural [from .. to]
  enumFromThen (Natural from) (Natural next) =
    map Natural (if from <= next then [from, next ..] else [from, next .. 0])
  enumFromThenTo (Natural from) (Natural next) (Natural to) = map Natural [from, next .. to]

instance Ix Natural where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  index = showingIndex "Natural"
  unsafeIndex (low, _) i = fromIntegral (i - low)

instance Bits Natural where
  Natural a .&. Natural b = Natural (a .&. b)
  Natural a .|. Natural b = Natural (a .|. b)
  xor (Natural a) (Natural b) = Natural (xor a b)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL (Natural n) count = Natural (shiftL n count)
  shiftR (Natural n) count = Natural (shiftR n count)
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  clearBit (Natural n) i = Natural (clearBit n i)
  testBit (Natural n) i = i >= 0 && testBit n i
  popCount (Natural n) = popCount n
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False

instance Show Natural where
  showsPrec precedence (Natural n) = showsPrec precedence n

instance Read Natural where
  readsPrec precedence s = [(Natural n, rest) | (n, rest) <- readsPrec precedence s, n >= 0]
