-- | The bits of an 'Integer', as if it were in two's complement of endless width.
--
-- The complement of a negative number is natural, so all follows from the operations on magnitudes.
module Base.Integer.Bits () where

import Base.Integer
import Base.Integer.Big
import Base.Integer.Magnitude
import Base.Prim
import Data.Bits

instance Bits Integer where
  a .&. b = if bothSmall a b then small (asSmall a .&. asSmall b) else andBig a b
  a .|. b = if bothSmall a b then small (asSmall a .|. asSmall b) else orBig a b
  xor a b = if bothSmall a b then small (asSmall a `xor` asSmall b) else xorBig a b
  complement n = if isSmall n then small (complement (asSmall n)) else subtractBig (-1) n
  shiftL n !count
    | isSmall n && shiftR (shiftL (asSmall n) count) count == asSmall n =
        small (shiftL (asSmall n) count)
    | otherwise = shiftLeftBig n count
  shiftR n !count = if isSmall n then small (shiftR (asSmall n) count) else shiftRightBig n count
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  testBit n i = testBit (lowWord (shiftR n i)) 0
  popCount n = if isNegative n then negate (ones (negate n)) else ones n
  bitSizeMaybe _ = Nothing
  bitSize _ = error "Data.Bits.bitSize(Integer)"
  isSigned _ = True

{-# NOINLINE andBig #-}
andBig :: Integer -> Integer -> Integer
andBig a b = case (isNegative a, isNegative b) of
  (False, False) -> withSign False (andMagnitudes (magnitudeOf a) (magnitudeOf b))
  (False, True) -> a - (a .&. complement b)
  (True, False) -> b - (b .&. complement a)
  (True, True) -> complement (complement a .|. complement b)

{-# NOINLINE orBig #-}
orBig :: Integer -> Integer -> Integer
orBig a b = a + b - andBig a b

{-# NOINLINE xorBig #-}
xorBig :: Integer -> Integer -> Integer
xorBig a b = a + b - 2 * andBig a b

{-# NOINLINE shiftLeftBig #-}
shiftLeftBig :: Integer -> Int -> Integer
shiftLeftBig n count
  | count < 0 = overflowError
  | otherwise = withSign (isNegative n) (shiftMagnitude (magnitudeOf n) count)

{-# NOINLINE shiftRightBig #-}
shiftRightBig :: Integer -> Int -> Integer
shiftRightBig n count
  | count < 0 = overflowError
  | isNegative n = complement (shiftR (complement n) count)
  | otherwise = withSign False (shiftMagnitude (magnitudeOf n) (negate count))

-- | Takes a natural number.
ones :: Integer -> Int
ones n
  | isSmall n = popCount (asSmall n)
  | otherwise = ones high + ones (n - shiftL high half)
  where
    half = bitLength n `quot` 2
    high = shiftR n half
