-- | The bits of 'Int', 'Word' and 'Bool'.
module Base.Bits (smeared) where

import Base.Prim
import Data.Bits

instance Bits Int where
  (.&.) = andInt
  (.|.) = orInt
  xor = xorInt
  complement = complementInt
  shiftL = shiftLeftInt
  shiftR = shiftRightInt
  rotate n count = shiftL n left .|. shiftRightUnsigned n (intBits - left)
    where left = count .&. (intBits - 1)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount = countOnes
  bitSizeMaybe _ = Just intBits
  bitSize _ = intBits
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = intBits
  countLeadingZeros n = popCount (complement (smeared n))
  countTrailingZeros n = popCount (complement n .&. (n - 1))

-- | Sets every bit below the highest that is set.
smeared :: Int -> Int
smeared n = smear 32 (smear 16 (smear 8 (smear 4 (smear 2 (smear 1 n)))))
  where smear count bits = bits .|. shiftRightInt bits count

-- | Adds up the bits of every pair at once, then of every four and every byte, and then the bytes.
countOnes :: Int -> Int
countOnes n = shiftRightUnsigned (bytes * repeated 0x01010101) (intBits - 8)
  where
    pairs = n - (shiftR n 1 .&. repeated 0x55555555)
    fours = (pairs .&. repeated 0x33333333) + (shiftR pairs 2 .&. repeated 0x33333333)
    bytes = (fours + shiftR fours 4) .&. repeated 0x0f0f0f0f
    repeated mask = mask .|. shiftLeftInt mask 32

instance Bits Word where
  Word a .&. Word b = Word (a .&. b)
  Word a .|. Word b = Word (a .|. b)
  xor (Word a) (Word b) = Word (xor a b)
  complement (Word n) = Word (complement n)
  shiftL (Word n) count = Word (shiftL n count)
  shiftR (Word n) count = Word (shiftRightUnsigned n count)
  rotate (Word n) count = Word (rotate n count)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount (Word n) = popCount n
  bitSizeMaybe _ = Just intBits
  bitSize _ = intBits
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = intBits
  countLeadingZeros (Word n) = countLeadingZeros n
  countTrailingZeros (Word n) = countTrailingZeros n

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift b count = count == 0 && b
  rotate b _ = b
  bit i = i == 0
  testBit b i = i == 0 && b
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  bitSize _ = 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
