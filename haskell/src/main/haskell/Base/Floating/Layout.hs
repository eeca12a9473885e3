-- | What can be had from the bits of a 'Double', with no 'Integer'.
module Base.Floating.Layout
  ( hasSignBit, exponentOf, significandOf, scaleDouble, wholePart, infinity, notANumber
  ) where

import Base.Prim
import Data.Bits

hasSignBit :: Double -> Bool
hasSignBit x = highBits x < 0

-- | The field of 11 bits, which is 1023 for 1, and 0 for zero and the denormal numbers.
biasedExponent :: Double -> Int
biasedExponent x = shiftR (highBits x) 20 .&. 0x7ff

-- | Takes a number from -1022 to 1023.
powerOfTwo :: Int -> Double
powerOfTwo n = doubleFromBits (shiftL (n + 1023) 20) 0

infinity, notANumber :: Double
infinity = doubleFromBits 0x7ff00000 0
notANumber = doubleFromBits (shiftL (-1) 19) 0

exponentOf :: Double -> Int
exponentOf x
  | biasedExponent x /= 0 = biasedExponent x - 1022
  | x == 0 = 0
  | otherwise = biasedExponent (x * powerOfTwo 54) - 1022 - 54

significandOf :: Double -> Double
significandOf x
  | biasedExponent x /= 0 = fractionOf x
  | x == 0 = 0
  | otherwise = fractionOf (x * powerOfTwo 54)
  where
    fractionOf y = doubleFromBits (highBits y .&. complement 0x7ff00000 .|. 0x3fe00000) (lowBits y)

-- | Multiplies by a power of two, and rounds at most once.
scaleDouble :: Int -> Double -> Double
scaleDouble count x
  | count >= -1022 && count <= 1023 = x * powerOfTwo count
  | otherwise = scaleFar count x

{-# NOINLINE scaleFar #-}
scaleFar :: Int -> Double -> Double
scaleFar count x
  | x == 0 || biasedExponent x == 0x7ff = x
  | otherwise = significandOf x * powerOfTwo half * powerOfTwo (total - half)
  where
    total = atMost 1100 (exponentOf x + atMost 2200 count)
    half = total `quot` 2
    atMost limit n = max (negate limit) (min limit n)

-- | Rounds towards zero.
wholePart :: Double -> Double
wholePart x = let n = truncateDouble x in if n /= leastInt then intToDouble n else wholePartLarge x

-- | Takes a number of 32 bits or more, so any fraction is in the low half.
{-# NOINLINE wholePartLarge #-}
wholePartLarge :: Double -> Double
wholePartLarge x = doubleFromBits (highBits x) (lowBits x .&. shiftL (-1) fractionBits)
  where fractionBits = max 0 (1075 - biasedExponent x)
