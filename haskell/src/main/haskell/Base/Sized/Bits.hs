-- | The bits of the integers of a fixed width.
module Base.Sized.Bits () where

import Base.Prim
import Base.Sized
import Base.Sized.Halves (Halves (..))
import qualified Base.Sized.Halves as Halves
import Data.Bits

instance Width t => Bits (Sized t) where
  x .&. y = combining (.&.) (Halves.both (.&.)) x y
  x .|. y = combining (.|.) (Halves.both (.|.)) x y
  xor x y = combining xor (Halves.both xor) x y
  complement x = xor x (-1)
  shiftL x@(Sized n) count
    | isSplit x = joined (Halves.shiftLeft (halves x) count)
    | otherwise = wrap (Sized (shiftL n count))
  shiftR x@(Sized n) count
    | not (hasSign x) = shiftRightLogical x count
    | isSplit x = joined (Halves.shiftRight (halves x) count)
    | otherwise = Sized (shiftR n count)
  rotate x count = shiftL x left .|. shiftRightLogical x (width x - left)
    where left = count .&. (width x - 1)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount x
    | isSplit x, Halves high low <- halves x = popCount high + popCount low
    | otherwise = popCount (ownBits x)
  bitSizeMaybe x = Just (width x)
  bitSize = width
  isSigned = hasSign

-- | Clears the spare bits of a value that is not split.
ownBits :: Width t => Sized t -> Int
ownBits x@(Sized n) = if hasSign x then n .&. (bit (width x) - 1) else n

-- | Fills with zeros from the type's top bit down, even if that is a sign.
shiftRightLogical :: Width t => Sized t -> Int -> Sized t
shiftRightLogical x count
  | isSplit x = joined (Halves.shiftRightLogical (halves x) count)
  | hasSign x = wrap shifted
  | otherwise = shifted
  where shifted = Sized (shiftRightUnsigned (ownBits x) count)

instance Width t => FiniteBits (Sized t) where
  finiteBitSize = width
  countLeadingZeros x
    | isSplit x, Halves high low <- halves x = zerosAcross countLeadingZeros high low
    | otherwise = countLeadingZeros (ownBits x) - (intBits - width x)
  countTrailingZeros x@(Sized n)
    | isSplit x, Halves high low <- halves x = zerosAcross countTrailingZeros low high
    | otherwise = min (width x) (countTrailingZeros n)

zerosAcross :: (Int -> Int) -> Int -> Int -> Int
zerosAcross zeros first second = if first == 0 then 32 + zeros second else zeros first
