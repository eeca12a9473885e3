-- | Between 'Double' and the exact numbers, 'Integer' and 'Rational'.
module Base.Floating.Exact
  ( decodeDouble, encodeDouble, integerToDouble, truncateLarge, doubleToRational, nearestDouble
  ) where

import Base.Arithmetic
import Base.Floating.Layout
import Base.Integer
import Base.Integer.Big
import Base.Prim
import Base.Ratio (Ratio (..))
import Data.Bits

-- | The 'Integer' has 53 bits unless it is zero, even for a denormal number.
decodeDouble :: Double -> (Integer, Int)
decodeDouble x
  | x == 0 = (0, 0)
  | otherwise = let { !m = mantissa (significandOf x); !e = exponentOf x - 53 } in (m, e)
  where
    mantissa y
      | intBits == 64 = small (truncateDouble (scaleDouble 53 y))
      | otherwise = if y < 0 then negate (joined y) else joined y
    joined y = shiftL (small (highBits y .&. 0xfffff .|. 0x100000)) 32 + fromWord (Word (lowBits y))

encodeDouble :: Integer -> Int -> Double
encodeDouble m e = if isSmall m then scaleDouble e (intToDouble (asSmall m)) else encodeBig m e

integerToDouble :: Integer -> Double
integerToDouble n = if isSmall n then intToDouble (asSmall n) else encodeBig n 0

-- | GHC rounds to the nearest only what fits 64 bits with its sign, and cuts the rest off.
{-# NOINLINE encodeBig #-}
encodeBig :: Integer -> Int -> Double
encodeBig m e = scaleDouble (min e 2200 + dropped) (if isNegative m then negate size else size)
  where
    dropped = if bitLength m > 63 then bitLength m - 53 else 0
    kept = shiftR (abs m) dropped
    size
      | intBits == 64 = intToDouble (asSmall kept)
      | otherwise =
          scaleDouble 32 (intToDouble (lowWord (shiftR kept 32))) + fromWord (fromInteger kept)

{-# NOINLINE truncateLarge #-}
truncateLarge :: Double -> Integer
truncateLarge x = case decodeDouble (wholePart x) of (m, e) -> shift m e

doubleToRational :: Double -> Rational
doubleToRational x = case decodeDouble x of
  (m, e) | e >= 0 -> shiftL m e :% 1
         | otherwise -> let common = min (negate e) (bitLength (m .&. negate m) - 1)
                        in shiftR m common :% bit (negate e - common)

-- | Serves a format that has so many bits, and whose least step is two to the given power. The
-- result is to be rounded to that format. The fraction need not be in lowest terms.
--
-- The processor's division is right if it gets both parts exactly. Rounding that again is harmless,
-- as a 'Double' has more than twice the bits of a 'Float'.
nearestDouble :: Int -> Int -> Rational -> Double
nearestDouble bits least (n :% d)
  | bothSmall n d && shiftR (abs (asSmall n) .|. asSmall d) bits == 0 =
      intToDouble (asSmall n) / intToDouble (asSmall d)
  | otherwise = nearestBig bits least n d

{-# NOINLINE nearestBig #-}
nearestBig :: Int -> Int -> Integer -> Integer -> Double
nearestBig bits least n d
  | n < 0 = negate (nearestBig bits least (negate n) d)
  | otherwise = encodeDouble (if 2 * r > divisor || 2 * r == divisor && odd q then q + 1 else q) e
  where
    gap = bitLength n - bitLength d
    wholeBits = if shift n (negate gap) >= d then gap + 1 else gap
    e = max least (wholeBits - bits)
    divisor = shiftL d (max 0 e)
    (q, r) = shiftL n (max 0 (negate e)) `quotRem` divisor
