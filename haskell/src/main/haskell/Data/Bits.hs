-- | Numbers as rows of bits, in two's complement.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  ) where

import Base.Bits ()
import Base.Integer.Bits ()

infixl 8 `shift`, `shiftL`, `shiftR`, `rotate`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR :: a -> Int -> a
  rotate, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  popCount :: a -> Int
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool

  shift x count
    | count < 0 = shiftR x (negate count)
    | count > 0 = shiftL x count
    | otherwise = x
  shiftL = shift
  shiftR x count = shift x (negate count)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotate x count
    | count < 0 = rotateR x (negate count)
    | count > 0 = rotateL x count
    | otherwise = x
  rotateL = rotate
  rotateR x count = rotate x (negate count)
  zeroBits = clearBit (bit 0) 0
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  bitSize x = case bitSizeMaybe x of
    Just size -> size
    Nothing -> error "bitSize is undefined"

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int

  countLeadingZeros x = zerosAmong x [finiteBitSize x - 1, finiteBitSize x - 2 .. 0]
  countTrailingZeros x = zerosAmong x [0 .. finiteBitSize x - 1]

zerosAmong :: Bits a => a -> [Int] -> Int
zerosAmong x positions = length (takeWhile (not . testBit x) positions)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault i = 1 `shiftL` i

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = go 0
  where go !count x = if x == 0 then count else go (count + 1) (x .&. (x - 1))

-- | Converts a number only if it keeps its value.
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | x < 0 && not (isSigned y) = Nothing
  | otherwise = if (x < 0) == (y < 0) && fromIntegral y == x then Just y else Nothing
  where y = fromIntegral x
