-- | Long 'Integer's to and from text. Both ways split the number in halves, which takes far fewer
-- operations on big numbers than a digit at a time would.
module Base.Integer.Digits (showsBig, digitsToInteger) where

import Base.Int (showsUnsigned)
import Base.Integer
import Base.Integer.Big
import Base.Prim
import Base.Read.Number (digitValue)

-- | So many decimal digits always fit an 'Int'.
chunkDigits :: Int
chunkDigits = if intBits == 64 then 18 else 9

{-# NOINLINE showsBig #-}
showsBig :: Integer -> String -> String
showsBig n rest
  | isNegative n = '-' : showsBig (negate n) rest
  | otherwise = showsLeading (squares (small (10 ^ chunkDigits)) []) n rest
  where
    squares p smaller
      | 2 * bitLength p - 2 >= bitLength n = p : smaller
      | otherwise = squares (p * p) (p : smaller)

-- | Each takes powers of ten, of which each is the square of the next, and a number that is less
-- than the square of the first.
showsLeading, showsPadded :: [Integer] -> Integer -> String -> String
showsLeading [] n rest = showsUnsigned (asSmall n) rest
showsLeading (p : smaller) n rest
  | n < p = showsLeading smaller n rest
  | otherwise = case quotRem n p of (q, r) -> showsLeading smaller q (showsPadded smaller r rest)
showsPadded [] n rest = drop 1 (showsUnsigned (10 ^ chunkDigits + asSmall n) rest)
showsPadded (p : smaller) n rest =
  case quotRem n p of (q, r) -> showsPadded smaller q (showsPadded smaller r rest)

-- | Takes a base of at most 16.
digitsToInteger :: Int -> String -> Integer
digitsToInteger base text = valueOf (length text) text
  where
    valueOf count digits
      | count < intBits `quot` 4 = small (chunk 0 count digits)
      | otherwise = valueOf high digits * small base ^ low + valueOf low (drop high digits)
      where
        low = count `quot` 2
        high = count - low

    chunk :: Int -> Int -> String -> Int
    chunk !n count (c : cs) | count > 0 = chunk (n * base + digitValue c) (count - 1) cs
    chunk n _ _ = n
